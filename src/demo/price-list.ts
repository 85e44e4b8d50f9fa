import type { SourceSku } from '../commerce/catalog-source.ts';

// A shop sets round prices in each currency rather than following the exchange rate to the cent.
const CURRENCIES = [
  { code: 'USD', minorUnitsPerDollar: 100, step: 100 },
  { code: 'EUR', minorUnitsPerDollar: 94, step: 100 },
  { code: 'JPY', minorUnitsPerDollar: 150, step: 100 },
];

/** A dollar price in every currency of the demo. */
export function priceList(dollars: number, percentOff = 0): SourceSku['prices'] {
  return Object.fromEntries(
    CURRENCIES.map(({ code, minorUnitsPerDollar, step }) => {
      const round = (amount: number) => Math.round(amount / step) * step;
      const listPrice = round(dollars * minorUnitsPerDollar);
      const salePrice = percentOff ? round(listPrice * (1 - percentOff / 100)) : null;
      return [code, { listPrice, salePrice }];
    }),
  );
}
