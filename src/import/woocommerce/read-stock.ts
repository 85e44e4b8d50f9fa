import type { SourceSku } from '../../commerce/catalog-source.ts';
import type { CellParsers } from '../cells/cell-parsers.ts';
import { toWord } from '../cells/parse-cells.ts';
import { parseBackorders, parseInStock } from './woo-cells.ts';
import type { WooRow } from './woo-columns.ts';

type Shelf = Pick<SourceSku, 'stock' | 'backorder'>;

/** The row that keeps a variation's stock: its own, unless it leaves the count to its parent. */
export function stockKeeper(variation: WooRow, parent: WooRow): WooRow {
  const stock = toWord(variation.text('stock'));
  return stock === 'parent' || (!stock && parent.text('stock')) ? parent : variation;
}

/** Gives the SKUs the row's stock. Each counts its own, so a shared count is divided among them. */
export function stockSkus<Sku>(row: WooRow, skus: Sku[], parsers: CellParsers): (Sku & Shelf)[] {
  const { stock, backorder } = readShelf(row, parsers);
  if (!stock) return skus.map((sku) => ({ stock, backorder, ...sku }));
  if (skus.length > 1) {
    row.warn(`${skus.length} SKUs share this stock of ${stock}, so it is divided among them.`);
  }
  return skus.map((sku, index) => {
    const share = Math.floor(stock / skus.length) + (index < stock % skus.length ? 1 : 0);
    return { stock: share, backorder, ...sku };
  });
}

function readShelf(row: WooRow, { wholeNumber }: CellParsers): Shelf {
  const quantity = row.read('stock', wholeNumber);
  const inStock = row.read('inStock', parseInStock) ?? true;
  const mayBackorder = row.read('backorder', parseBackorders) ?? false;
  const isBackordered = inStock === 'backorder';
  if (quantity === null) return { stock: inStock === true ? null : 0, backorder: isBackordered };
  return { stock: Math.max(quantity, 0), backorder: mayBackorder || isBackordered };
}
