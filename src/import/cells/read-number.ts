import { ConverterError, IntlNumberConverter } from '../../convert/index.ts';
import { withoutTextMark } from './parse-cells.ts';

/** What stands between a number's whole part and its decimals. */
export type DecimalMark = 'comma' | 'point';

/** What a text means under each decimal mark: a number, or why it is none. */
export type Readings = Record<DecimalMark, number | 'wrong-currency' | 'not-a-number'>;

// Between them, these group as 1,234,567, 12,34,567 and 1'234'567, and know signs such as 円.
const LOCALES = { point: ['en', 'en-IN', 'de-CH', 'ja', 'ar-u-nu-latn'], comma: ['de'] };

const MAX_REMEMBERED = 5000;

// As in 19,- for a round price.
const DASH_FOR_DECIMALS = /(?<=\d[.,])[-–—]{1,2}/;

/** Makes a function that reads an amount both ways. It remembers, as a catalog's numbers repeat. */
export function createNumberReader(currency: string): (text: string) => Readings {
  const converterFor = (locale: string) =>
    new IntlNumberConverter({ locale, style: 'currency', currency });
  const point = LOCALES.point.map(converterFor);
  const comma = LOCALES.comma.map(converterFor);
  const known = new Map<string, Readings>();

  return (text) => {
    const readings = known.get(text) ?? { point: read(text, point), comma: read(text, comma) };
    if (known.size < MAX_REMEMBERED) known.set(text, readings);
    return readings;
  };
}

/** A spreadsheet that shows 1234.56 as 1.23E+03 saves it so. 1.23456E+03 has kept every digit. */
function isRoundedExponent(text: string): boolean {
  const [, decimals = '', exponent] = /\d(?:[.,](\d*))?e([+-]?\d+)/i.exec(text) ?? [];
  return exponent !== undefined && decimals.length - Number(exponent) < 2;
}

function read(text: string, converters: IntlNumberConverter[]): Readings[DecimalMark] {
  if (isRoundedExponent(text)) return 'not-a-number';
  const amount = withoutTextMark(text).replace(DASH_FOR_DECIMALS, '00');
  let problem: Readings[DecimalMark] = 'not-a-number';
  for (const converter of converters) {
    try {
      return converter.parse(amount) ?? problem;
    } catch (error) {
      if (!(error instanceof ConverterError)) throw error;
      if (error.code === 'wrong-currency') problem = error.code;
    }
  }
  return problem;
}
