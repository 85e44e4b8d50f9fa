import type { Stock } from '../../../commerce/catalog.ts';
import type { Tables } from '../../../database/tables.ts';

const LOW_STOCK = 5;

type Shelf = Pick<Tables['skus'], 'stock' | 'backorder'>;

/** The most units that can be ordered. */
export function orderLimit({ stock, backorder }: Shelf): number {
  return stock === null || backorder ? Infinity : Math.max(stock, 0);
}

/** The stock as product and cart data show it: with a count only when it is low. */
export function describeStock(shelf: Shelf): Stock {
  const limit = orderLimit(shelf);
  if (limit === 0) return { status: 'OUT_OF_STOCK', quantity: 0 };
  if (limit <= LOW_STOCK) return { status: 'LOW_STOCK', quantity: limit };
  const isEmpty = shelf.stock !== null && shelf.stock <= 0;
  return { status: isEmpty ? 'BACKORDER' : 'IN_STOCK', quantity: null };
}
