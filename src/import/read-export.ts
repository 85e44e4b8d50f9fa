import type { DeferredCatalog } from '../commerce/catalog-source.ts';
import { buildCollections } from './build-collections.ts';
import { fileError, formatWarnings, ImportError } from './import-error.ts';
import type { DraftOptions } from './product-draft.ts';
import { readShopifyExport } from './shopify/read-shopify-export.ts';
import { SHOPIFY } from './shopify/shopify-columns.ts';
import { decodeFile } from './table/decode-file.ts';
import { findHeader } from './table/find-header.ts';
import { readWooExport } from './woocommerce/read-woo-export.ts';
import { WOOCOMMERCE } from './woocommerce/woo-columns.ts';

/** How to read an export. */
export interface ReadOptions extends DraftOptions {
  encoding?: string;
}

/** Reads an export in the format that its columns show, or throws an `ImportError`. */
export function readExport(
  fileName: string,
  bytes: Buffer,
  options: ReadOptions,
): { catalog: DeferredCatalog; variants: number; warnings: string[] } {
  const file = decodeFile(fileName, bytes, options.encoding);
  const { format } = findHeader(file, [SHOPIFY, WOOCOMMERCE]);
  const read = format === SHOPIFY ? readShopifyExport : readWooExport;
  const { products, variants, findings } = read(file, options);

  if (findings.problems.length > 0) throw new ImportError(fileName, findings.problems);
  if (products.length === 0) {
    throw fileError(fileName, null, 'there is no product below the header. Export it again.');
  }
  const warnings = [...file.warnings, ...formatWarnings(fileName, findings.warnings)];
  return { catalog: buildCollections(products), variants, warnings };
}
