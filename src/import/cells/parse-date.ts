import { ConverterError, IntlDateTimeConverter } from '../../convert/index.ts';
import { lazy } from '../../convert/lazy.ts';
import { quote } from '../import-error.ts';
import { Refusal } from '../table/row.ts';

const DAY = 24 * 60 * 60 * 1000;
const ADVICE = 'Write it year first, such as 2030-12-31.';

const converterFor = (locale: string) =>
  lazy(() => new IntlDateTimeConverter({ locale, formatType: 'datetime' }));
const dayFirst = converterFor('en-GB');
const monthFirst = converterFor('en-US');

/**
 * Whether a date has passed. One with no time stands for the `edge` of its day. 01/02/2030 has two
 * readings, and is refused only while one of them has passed and the other has not.
 */
export function parseHasPassed(text: string, edge: 'start' | 'end'): boolean | Refusal {
  // No locale writes the month first between points.
  const converters = /^\d+\.\d+\./.test(text) ? [dayFirst()] : [dayFirst(), monthFirst()];
  const offset = edge === 'end' && !text.includes(':') ? DAY : 0;
  const instants = converters.flatMap((converter) => readInstant(text, converter) ?? []);
  const [answer, rival] = new Set(instants.map((instant) => instant + offset <= Date.now()));
  if (answer === undefined) return new Refusal(`${quote(text)} is not a date. ${ADVICE}`);
  if (rival === undefined) return answer;
  return new Refusal(`${quote(text)} could have the day or the month first. ${ADVICE}`);
}

function readInstant(text: string, converter: IntlDateTimeConverter): number | null {
  try {
    const iso = converter.parse(text);
    return iso === null ? null : Date.parse(iso);
  } catch (error) {
    if (error instanceof ConverterError) return null;
    throw error;
  }
}
