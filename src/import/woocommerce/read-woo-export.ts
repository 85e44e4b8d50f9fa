import { createCellParsers } from '../cells/cell-parsers.ts';
import { claimId } from '../claim-id.ts';
import { packDraft, type DraftOptions, type Drafts } from '../product-draft.ts';
import type { DecodedFile } from '../table/decode-file.ts';
import { readRows } from '../table/read-rows.ts';
import { linkRows } from './link-rows.ts';
import { readSkus } from './read-skus.ts';
import { readWooProduct } from './read-woo-product.ts';
import { WOOCOMMERCE } from './woo-columns.ts';

/** Reads a WooCommerce export, in which a product is one row and its variations are others. */
export function readWooExport(file: DecodedFile, options: DraftOptions): Drafts {
  const { rows, findings } = readRows(file, WOOCOMMERCE);
  const parsers = createCellParsers(rows, ['price', 'salePrice', 'stock'], options);
  const families = linkRows(rows);
  const takenIds = new Set<string>();
  let variants = 0;

  const products = families.map((family, index) => {
    const assortment = readSkus(family, parsers);
    const product = readWooProduct(family, assortment, parsers);
    variants += assortment.variants;
    for (const row of [family.row, ...family.variations]) row.release();
    options.onProgress?.(index + 1, families.length);
    return packDraft({ ...product, id: claimId(takenIds, product.id) });
  });
  return { products, variants, findings };
}
