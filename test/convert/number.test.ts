import { IntlNumberConverter, type NumberOptions } from 'awning/convert';
import { plain } from './plain-text.ts';
import { resultOrCode } from './result-or-code.ts';

const create = (options: NumberOptions) => new IntlNumberConverter({ locale: 'en-US', ...options });
const dollars = { style: 'currency', currency: 'USD' } as const;
const euros = { locale: 'de-DE', style: 'currency', currency: 'EUR' } as const;

test.each<[NumberOptions, number, string]>([
  [{ pattern: '##0.##E0' }, 12345, '12.35E3'],
  [{ pattern: '##0.##E0' }, 999999, '1E6'],
  [{ pattern: '00.0E00' }, 0.00123, '12.3E-04'],
  [{ pattern: '0.0E0' }, 0, '0.0E0'],
  [{ pattern: '0%' }, 1.005, '101%'],
  [{ pattern: "'#'0 'o''clock' '%'" }, 5, "#5 o'clock %"],
  [{ pattern: '¤¤ 0.00', currency: 'EUR' }, -5, '-EUR 5.00'],
  [{ pattern: '0.0 ¤¤¤', currency: 'EUR' }, 5, '5.0 euros'],
  [{ pattern: '#,##0.0', numberingSystem: 'arab' }, 1234.5, '١٬٢٣٤٫٥'],
  [{ locale: 'ar-EG', numberingSystem: 'latn' }, 1234.5, '1,234.5'],
  [{}, NaN, 'invalid-value'],
  [{ pattern: '0' }, Infinity, 'invalid-value'],
  [{ pattern: 'kg' }, 1, 'invalid-options'],
  [{ pattern: '0.0.0' }, 1, 'invalid-options'],
  [{ pattern: '@@#' }, 1, 'invalid-options'],
  [{ locale: 'en US' }, 1, 'invalid-options'],
])('by %j, formatting %d gives %s', (options, value, expected) => {
  expect(resultOrCode(() => plain(create(options).format(value)))).toBe(expected);
});

test.each<[NumberOptions, string | null, unknown]>([
  [{}, ' ', null],
  [{}, null, null],
  [{}, '-0', 0],
  [{}, '.5', 0.5],
  [{}, '5.', 5],
  [{}, '1 234 567', 1234567],
  [{}, '１２３．５', 123.5],
  [{}, '१२३', 123],
  [{}, '5 kg', 5],
  [{ style: 'percent' }, 'abc-123.45xyz', -1.2345],
  [{ pattern: "0 'm2'" }, '5 m2', 5],
  [{ pattern: '0 DR;0 CR' }, '5 CR', -5],
  [{ decimalFormat: 'short' }, '1.5 million', 1500000],
  [{ decimalFormat: 'short' }, '1.1k', 1100],
  [dollars, 'US$5', 5],
  [dollars, '5 usd', 5],
  [dollars, '$-.50', -0.5],
  [{ ...dollars, lenientParse: 'none' }, '-$1,234.50', -1234.5],
])('by %j, parsing %j gives %j', (options, text, expected) => {
  expect(create(options).parse(text)).toBe(expected);
});

test.each<[NumberOptions, string, string]>([
  [euros, '19.99', 'not-a-number'],
  [euros, '0.123', 'not-a-number'],
  [euros, '19,-', 'not-a-number'],
  [euros, '.50', 'not-a-number'],
  [{}, ',5', 'not-a-number'],
  [{}, 'Rs.5', 'not-a-number'],
  [{}, '5²', 'not-a-number'],
  [{}, '1½', 'not-a-number'],
  [{}, '--5', 'not-a-number'],
  [{}, '(5', 'not-a-number'],
  [{}, '5%', 'not-a-number'],
  [{}, '5 millions', 'not-a-number'],
  [{ locale: 'de' }, '2k', 'not-a-number'],
  [{ locale: 'ja' }, '2万', 'not-a-number'],
  [{ style: 'percent' }, '5‰', 'not-a-number'],
  [{ decimalFormat: 'short' }, '2X', 'not-a-number'],
  [{ decimalFormat: 'short' }, 'K', 'not-a-number'],
  [{ lenientParse: 'none' }, '5 kg', 'not-a-number'],
  [{ ...dollars, lenientParse: 'none' }, '5', 'not-a-number'],
  [dollars, 'CA$5', 'wrong-currency'],
  [dollars, '5 EUR', 'wrong-currency'],
  [dollars, '5 kr', 'wrong-currency'],
  [{}, '1e999', 'too-many-digits'],
  [{}, '1e-999', 'too-many-digits'],
  [{}, '0'.repeat(257), 'too-long'],
])('by %j, %j is refused as %s', (options, text, code) => {
  expect(resultOrCode(() => create(options).parse(text))).toBe(code);
});

test('an error says what was expected, and holds the values to translate it', () => {
  const converter = create({ ...dollars, currency: 'GBP' });
  expect(() => converter.parse('€5 __example__')).toThrow('"€5 __example__" is not a number');
  expect(() => converter.parse('€5')).toThrow(
    expect.objectContaining({
      code: 'wrong-currency',
      values: { value: '€5', currency: 'GBP', example: '£1,234.50' },
      message: '"€5" is not an amount in GBP. Enter one like £1,234.50.',
    }),
  );
});

test('a converter is frozen, and shares no options with its caller', () => {
  const options: NumberOptions = { locale: 'de' };
  const converter = new IntlNumberConverter(options);
  options.lenientParse = 'none';
  converter.getOptions().locale = 'en';
  expect(Object.isFrozen(converter)).toBe(true);
  expect(converter.getOptions()).toEqual({ locale: 'de' });
  expect(converter.parse('1,5 kg')).toBe(1.5);
});

test('the resolved options come from the currency, the pattern and the runtime', () => {
  expect(create({ ...dollars, currency: 'KWD' }).resolvedOptions()).toMatchObject({
    currencyDisplay: 'symbol',
    maximumFractionDigits: 3,
    useGrouping: true,
  });
  expect(create({ pattern: '00.0#%', useGrouping: true }).resolvedOptions()).toMatchObject({
    style: 'percent',
    minimumIntegerDigits: 2,
    maximumFractionDigits: 2,
    useGrouping: false,
  });
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  expect(new IntlNumberConverter().resolvedOptions().locale).toBe(locale);
});
