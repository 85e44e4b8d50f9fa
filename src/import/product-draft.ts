import type { Picture } from '../commerce/catalog.ts';
import type { SourceProduct, SourceSku } from '../commerce/catalog-source.ts';
import { groupBy } from '../commerce/group-by.ts';
import { htmlToText, sanitizedToText, sanitizeHtml } from '../commerce/sanitize-html.ts';
import { summarize } from '../commerce/summarize.ts';
import type { CellOptions } from './cells/cell-parsers.ts';
import { LIMITS } from './limits.ts';
import type { Findings, Row } from './table/row.ts';

/** A product whose collections are still only names, each path outermost first. */
export interface ProductDraft extends Omit<SourceProduct, 'collectionIds'> {
  collectionPaths: string[][];
}

/** A draft that waits to be saved. All but what orders the catalog is kept outside the heap. */
export interface PackedDraft extends Pick<ProductDraft, 'id' | 'published'> {
  /** `collectionPaths` as JSON, which takes a fraction of the arrays' memory. */
  pathsJson: string;
  json: Buffer;
}

/** How to read a file's products, in any format. */
export interface DraftOptions extends CellOptions {
  /** Called with the number of products checked so far. */
  onProgress?: (checked: number, total: number) => void;
}

/** What the reader of any format makes of a file. */
export interface Drafts {
  products: PackedDraft[];
  /** How many of the rows gave something to buy. */
  variants: number;
  findings: Findings;
}

/** Packs a draft, so that a large catalog takes little more memory than its text. */
export function packDraft({ collectionPaths, ...product }: ProductDraft): PackedDraft {
  const { id, published } = product;
  const json = Buffer.from(JSON.stringify(product));
  return { id, published, pathsJson: JSON.stringify(collectionPaths), json };
}

/** The product that was packed, in its collections. */
export function unpackDraft({ json }: PackedDraft, collectionIds: string[]): SourceProduct {
  return { collectionIds, ...JSON.parse(json.toString()) };
}

/** The sanitised description, and a summary, which is its start unless one is given. */
export function toDescription(
  html: string,
  summaryHtml: string,
): Pick<SourceProduct, 'summary' | 'descriptionHtml'> {
  const descriptionHtml = sanitizeHtml(html);
  const summary = htmlToText(summaryHtml) || summarize(sanitizedToText(descriptionHtml));
  return { summary, descriptionHtml };
}

/** A product's pictures and then those of its SKUs, each once. */
export function toGallery(pictures: Picture[], skus: SourceSku[]): Picture[] {
  const ofSkus = skus.flatMap(({ imageUrl: url }) => (url ? { url, alt: '' } : []));
  const byUrl = groupBy([...pictures, ...ofSkus], ({ url }) => url);
  return [...byUrl].map(([url, [{ alt }]]) => ({ url, alt }));
}

/** A SKU's price. Only an offer below the list price makes a sale. */
export function toPrice(listPrice: number, offer: number | null): SourceSku['prices'][string] {
  return { listPrice, salePrice: offer !== null && offer < listPrice ? offer : null };
}

/** Tidies the names of nested collections that a cell gives, and reports too many. */
export function toCollectionPath<Field extends string>(
  row: Row<Field>,
  field: Field,
  names: string[],
): string[] {
  const path = names.map((name) => name.replace(/\s+/g, ' ').trim()).filter(Boolean);
  if (path.length > LIMITS.categoryDepth) {
    row.report(field, `it nests ${path.length} deep. Shorten it to ${LIMITS.categoryDepth}.`);
  }
  return path;
}
