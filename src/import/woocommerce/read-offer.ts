import type { SourceSku } from '../../commerce/catalog-source.ts';
import type { CellParsers } from '../cells/cell-parsers.ts';
import { withoutTextMark } from '../cells/parse-cells.ts';
import { parseHasPassed } from '../cells/parse-date.ts';
import { toPrice } from '../product-draft.ts';
import type { WooRow } from './woo-columns.ts';

/** A row's code and price. Null if it has no regular price, as WooCommerce then does not sell it. */
export function readOffer(
  row: WooRow,
  { price, currencyCode }: CellParsers,
): Pick<SourceSku, 'code' | 'prices'> | null {
  const listPrice = row.read('price', price);
  const salePrice = row.read('salePrice', price);
  if (listPrice === null) return null;
  const offer = salePrice !== null && isSaleOn(row) ? salePrice : null;
  return {
    code: withoutTextMark(row.text('code')) || null,
    prices: { [currencyCode]: toPrice(listPrice, offer) },
  };
}

/** A price in the shop has no dates, so the sale counts as it stands at the time of the import. */
function isSaleOn(row: WooRow): boolean {
  const hasStarted = row.read('saleStart', (text) => parseHasPassed(text, 'start')) ?? true;
  const hasEnded = row.read('saleEnd', (text) => parseHasPassed(text, 'end'));
  if (hasEnded) return false;
  if (!hasStarted) {
    row.warn(`the sale will not start by itself. Import again on ${row.text('saleStart')}.`);
  } else if (hasEnded === false) {
    row.warn(`the sale will not end by itself. Import again after ${row.text('saleEnd')}.`);
  }
  return hasStarted;
}
