import { z } from 'zod';
import type { SkuChange } from '../../admin-api/desk-api.ts';
import { currencyDigits, toMajorUnits } from '../../commerce/money.ts';
import type { PriceList, SkuEdit } from '../../commerce/product-desk.ts';

const MAX_STOCK = 999_999_999;
const MAX_PRICE = 999_999_999;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** An ISO 4217 code. */
export const currencySchema = z
  .string()
  .refine((code) => CURRENCIES.has(code), 'must be a currency code, such as EUR');

const stockRule = `The stock must be a whole number from 0 to ${MAX_STOCK}.`;
const priceRule = `A price must be a number from 0 to ${MAX_PRICE}.`;
const amount = z.number(priceRule).min(0, priceRule).max(MAX_PRICE, priceRule);

const pricesSchema = z
  .record(z.string(), z.object({ listPrice: amount, salePrice: amount.nullable() }))
  .transform((prices, context) => {
    const converted: PriceList = {};
    for (const [code, { listPrice, salePrice }] of Object.entries(prices)) {
      const refuse = (message: string, ...path: string[]) =>
        context.addIssue({ code: 'custom', path: [code, ...path], message });
      const toMinor = (major: number, field: string) => {
        const minor = Math.round(major * 10 ** currencyDigits(code));
        if (toMajorUnits(minor, code) !== major) refuse(decimalsRule(code), field);
        return minor;
      };

      if (!CURRENCIES.has(code)) refuse('This is not a currency code, such as EUR.');
      if (salePrice !== null && salePrice >= listPrice) {
        refuse('The sale price must be below the list price.', 'salePrice');
      }
      converted[code] = {
        listPrice: toMinor(listPrice, 'listPrice'),
        salePrice: salePrice === null ? null : toMinor(salePrice, 'salePrice'),
      };
    }
    return converted;
  });

function decimalsRule(currencyCode: string): string {
  const digits = currencyDigits(currencyCode);
  return `A price in ${currencyCode} has ${digits ? `${digits} decimals at most` : 'no decimals'}.`;
}

/** Reads a change to a SKU, and turns its prices into minor units. It never rounds one. */
export const skuChangeSchema: z.ZodType<SkuEdit, SkuChange> = z.strictObject({
  stock: z
    .object({
      // Back orders take the stock below 0.
      from: z.int().nullable(),
      to: z.int(stockRule).min(0, stockRule).max(MAX_STOCK, stockRule).nullable(),
    })
    .optional(),
  prices: pricesSchema.optional(),
});
