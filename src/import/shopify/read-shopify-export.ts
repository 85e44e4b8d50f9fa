import { createCellParsers } from '../cells/cell-parsers.ts';
import { parseHandle } from '../cells/parse-cells.ts';
import { packDraft, type DraftOptions, type Drafts, type PackedDraft } from '../product-draft.ts';
import type { DecodedFile } from '../table/decode-file.ts';
import { readProduct } from './read-product.ts';
import { readProductRows } from './read-product-rows.ts';
import type { ShopifyRow } from './shopify-columns.ts';

/** Reads a Shopify export, in which a product is all the rows with one handle. */
export function readShopifyExport(file: DecodedFile, options: DraftOptions): Drafts {
  const { rows, rowsByHandle, findings } = readProductRows(file);
  const parsers = createCellParsers(rows, ['price', 'compareAtPrice', 'stock'], options);
  warnOfMissingStock(rows);

  const total = rowsByHandle.size;
  const products: PackedDraft[] = [];
  let variants = 0;
  for (const [handle, productRows] of rowsByHandle) {
    productRows[0].read('handle', parseHandle);
    const product = readProduct(productRows, parsers);
    products.push(packDraft(product));
    variants += product.skus.length;
    options.onProgress?.(products.length, total);
    for (const row of productRows) row.release();
    rowsByHandle.delete(handle);
  }
  return { products, variants, findings };
}

// Shopify leaves the quantity out when a shop keeps stock in several places.
function warnOfMissingStock(rows: ShopifyRow[]): void {
  const tracked = rows.find((row) => row.text('tracker') && !row.hasColumn('stock'));
  tracked?.warn(
    'the file tracks stock but has no quantities, so stock is not counted. ' +
      'Add the column "Variant Inventory Qty" to count it.',
  );
}
