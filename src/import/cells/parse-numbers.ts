import { currencyDigits } from '../../commerce/money.ts';
import { quote } from '../import-error.ts';
import { LIMITS } from '../limits.ts';
import { Refusal, type Parse, type Row } from '../table/row.ts';
import { createNumberReader, type DecimalMark, type Readings } from './read-number.ts';

/** What the file itself does not say about its numbers. */
export interface NumberOptions {
  currencyCode: string;
  decimal?: DecimalMark;
}

/** The parsers of one file's numbers. */
export interface NumberParsers {
  /** In minor units. Nothing is ever rounded. */
  price: Parse<number>;
  /** A count or a position, which may be negative. */
  wholeNumber: Parse<number>;
}

/** The file's decimal mark, and how it is known. */
interface Decision {
  mark: DecimalMark;
  source: string;
}

/** Settles one decimal mark for the file, by the option or else by the numbers in these columns. */
export function createNumberParsers<Field extends string>(
  rows: Row<Field>[],
  fields: Field[],
  { currencyCode, decimal }: NumberOptions,
): NumberParsers {
  const read = createNumberReader(currencyCode);
  const decision = decimal ? { mark: decimal, source: '--decimal' } : decide(rows, fields, read);

  function parsePrice(text: string): number | Refusal {
    const readings = read(text);
    const amount = choose(text, readings, decision);
    if (amount !== null)
      return amount instanceof Refusal ? amount : toMinorUnits(text, amount, currencyCode);
    return Object.values(readings).includes('wrong-currency')
      ? refuse(
          text,
          `is not in ${currencyCode}. Correct it, or name the file's currency with --currency.`,
        )
      : refuse(text, 'is not a price. Write a number, such as 1299.');
  }

  function parseWholeNumber(text: string): number | Refusal {
    const count = /[\p{L}\p{Sc}]/u.test(text) ? null : choose(text, read(text), decision);
    if (count instanceof Refusal) return count;
    const { stockDigits } = LIMITS;
    if (count !== null && Number.isInteger(count) && Math.abs(count) < 10 ** stockDigits)
      return count;
    return refuse(text, `is not a whole number. Write up to ${stockDigits} digits, such as 12.`);
  }

  return { price: parsePrice, wholeNumber: parseWholeNumber };
}

/** The first number that can be read in only one way decides. */
function decide<Field extends string>(
  rows: Row<Field>[],
  fields: Field[],
  read: (text: string) => Readings,
): Decision | null {
  for (const row of rows) {
    for (const text of fields.map((field) => row.text(field))) {
      const [mark, rival] = marksThatFit(read(text));
      if (mark && !rival) return { mark, source: `${quote(text)} on line ${row.line}` };
    }
  }
  return null;
}

function marksThatFit(readings: Readings): DecimalMark[] {
  return (['point', 'comma'] as const).filter((mark) => typeof readings[mark] === 'number');
}

/** The reading that the file's mark allows. Null if the text is no number under either mark. */
function choose(
  text: string,
  readings: Readings,
  decision: Decision | null,
): number | Refusal | null {
  const [fitting] = marksThatFit(readings);
  if (!fitting) return null;
  const { point, comma } = readings;
  if (!decision && point !== comma) {
    const advice = 'Name the decimal mark with --decimal point or --decimal comma.';
    return refuse(text, `could be ${point} or ${comma}. ${advice}`);
  }
  const { mark, source } = decision ?? { mark: fitting };
  const value = readings[mark];
  if (typeof value === 'number') return value;
  return refuse(text, `does not fit the decimal ${mark} of ${source}. Write all numbers one way.`);
}

function toMinorUnits(text: string, amount: number, currencyCode: string): number | Refusal {
  const digits = currencyDigits(currencyCode);
  const wholeDigits = LIMITS.priceDigits - digits;
  if (amount < 0) return refuse(text, 'is negative. Write a price of 0 or more.');
  if (amount >= 10 ** wholeDigits) {
    return refuse(text, `has over ${wholeDigits} digits before the decimals. Correct it.`);
  }
  const fixed = amount.toFixed(digits);
  if (Number(fixed) === amount) return Number(fixed.replace('.', ''));
  return refuse(text, `has more decimals than ${currencyCode}, which has ${digits}. Round it.`);
}

function refuse(text: string, problem: string): Refusal {
  return new Refusal(`${quote(text)} ${problem}`);
}
