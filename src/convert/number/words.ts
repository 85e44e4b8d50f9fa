import { normalize } from '../normalize.ts';
import { anyOf } from '../regexp-source.ts';

// Between them, these take every plural form that CLDR has.
const PLURAL_SAMPLES = [1, 1.5, 2, 3, 5, 11, 21, 100];

const RUPEES = ['Rs.', 'Rs', 'Re.', 'Re'];

/** Abbreviations that people write every day, and that CLDR has in few locales or in none. */
const EVERYDAY_SIGNS: Partial<Record<string, string[]>> = {
  INR: RUPEES,
  LKR: RUPEES,
  MUR: RUPEES,
  NPR: RUPEES,
  PKR: RUPEES,
  BDT: ['Tk.', 'Tk'],
  CHF: ['SFr.', 'SFr', 'Fr.', 'Fr'],
  CNY: ['RMB', '元'],
  DKK: ['kr.'],
  IDR: ['Rp.'],
  JPY: ['円'],
  KRW: ['원'],
  NOK: ['kr.'],
  SEK: ['kr.'],
};

/** A compact unit as it is compared: without the spaces and points that people leave out. */
export function unitKey(text: string): string {
  return text.replace(/[ .]/g, '');
}

/** Matches the ways to write a currency in a locale: its signs, its code and its names. */
export function matchCurrency(locale: string, currency: string): RegExp {
  const spell = (currencyDisplay: 'symbol' | 'narrowSymbol' | 'name') =>
    [0, 2].flatMap((minimumFractionDigits) => {
      const options = { currency, currencyDisplay, minimumFractionDigits };
      const intl = new Intl.NumberFormat(locale, { ...options, style: 'currency' });
      return [...PLURAL_SAMPLES, 0, 1e6]
        .flatMap((sample) => intl.formatToParts(sample))
        .filter((part) => part.type === 'currency')
        .map((part) => normalize(part.value));
    });
  const narrow = spell('narrowSymbol');
  // A code starts with its country, which gives US$ where the locale writes only $.
  const withCountry = narrow.map((sign) => currency.slice(0, 2) + sign);
  const spellings = [
    currency,
    ...narrow,
    ...withCountry,
    ...spell('symbol'),
    ...spell('name'),
    ...(EVERYDAY_SIGNS[currency] ?? []),
  ];
  return new RegExp(anyOf(spellings.filter(Boolean)), 'iu');
}

/** A locale's compact units, such as K and million, with their powers of ten. */
export function listCompactUnits(locale: string, preferred: 'short' | 'long' = 'short') {
  const units = new Map<string, number>();
  for (const compactDisplay of [preferred === 'short' ? 'long' : 'short', preferred] as const) {
    const options = { notation: 'compact', compactDisplay, maximumFractionDigits: 3 } as const;
    const intl = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn' });
    // Where a locale's data reuses a unit, the smaller power is the real one.
    const seen = new Set<string>();
    for (let power = 3; power <= 20; power++) {
      for (const value of PLURAL_SAMPLES.map((sample) => sample * 10 ** power)) {
        const parts = intl.formatToParts(value);
        const textOf = (type: string) =>
          parts.map((part) => (part.type === type ? part.value : '')).join('');
        const unit = unitKey(normalize(textOf('compact')));
        const shown = Number(`${textOf('integer') || 1}.${textOf('fraction')}`);
        if (!unit || seen.has(unit)) continue;
        seen.add(unit);
        units.set(unit, Math.round(Math.log10(value / shown)));
      }
    }
  }
  // Case is kept where it tells two units apart.
  const lowerCase = Array.from(units, ([unit, power]) => [unit.toLowerCase(), power] as const);
  return new Map([...lowerCase, ...units]);
}
