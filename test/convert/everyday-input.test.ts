import { IntlDateTimeConverter, IntlNumberConverter } from 'awning/convert';

const money = (locale: string, currency: string) =>
  new IntlNumberConverter({ locale, style: 'currency', currency });

test.each([
  ['de_CH', 'de-CH'],
  ['zh_Hant_TW', 'zh-Hant-TW'],
  ['zh_TW_#Hant', 'zh-Hant-TW'],
  ['sr__#Latn', 'sr-Latn'],
])('the locale %s is read as %s', (locale, tag) => {
  const number = new IntlNumberConverter({ locale });
  expect(number.format(1234.5)).toBe(new Intl.NumberFormat(tag).format(1234.5));
  expect([number.resolvedOptions().locale, number.getOptions().locale]).toEqual([tag, locale]);

  const [date, expected] = [locale, tag].map((each) => new IntlDateTimeConverter({ locale: each }));
  expect(date.format('2026-11-25')).toBe(expected.format('2026-11-25'));
  expect(date.parse(date.format('2026-11-25'))).toBe(expected.parse(expected.format('2026-11-25')));
});

test.each([
  ['en-IN', 'INR', 'Rs. 2,500', 2500],
  ['en-IN', 'INR', 'Rs.2,50,000.50', 250_000.5],
  ['en-IN', 'INR', 'rs 2500', 2500],
  ['en-IN', 'INR', 'Rs.5', 5],
  ['en-IN', 'INR', 'Re. 1', 1],
  ['en-PK', 'PKR', 'Rs. 2,500', 2500],
  ['de-CH', 'CHF', 'Fr. 19.90', 19.9],
  ['ja-JP', 'JPY', '2,500円', 2500],
  ['zh-CN', 'CNY', '25.50元', 25.5],
  ['nb-NO', 'NOK', 'kr. 199', 199],
])('in %s, money in %s may be written "%s"', (locale, currency, text, amount) => {
  expect(money(locale, currency).parse(text)).toBe(amount);
});

test.each([
  ['USD', 'Rs. 2,500'],
  ['INR', '2,500円'],
  ['JPY', '2万円'],
])('money in %s is not read from "%s"', (currency, text) => {
  expect(() => money('en-IN', currency).parse(text)).toThrow(
    expect.objectContaining({ name: 'ConverterError' }),
  );
});
