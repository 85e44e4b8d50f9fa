import type { Picture } from '../../commerce/catalog.ts';
import type { SourceProduct } from '../../commerce/catalog-source.ts';
import type { CellParsers } from '../cells/cell-parsers.ts';
import { parseBoolean, parseIsActive } from '../cells/parse-cells.ts';
import { quote } from '../import-error.ts';
import { LIMITS } from '../limits.ts';
import { toCollectionPath, toDescription, toGallery, type ProductDraft } from '../product-draft.ts';
import { readVariants } from './read-variants.ts';
import type { ShopifyRow } from './shopify-columns.ts';

// Shopify's word for "none", and the ids that it accepts in place of a path.
const NO_CATEGORY_PATH = /^(uncategorized|\d+|[a-z]{2}(-\d+)+|gid:\/\/.*)$/i;

/** The product that the rows with one handle describe. */
export function readProduct(
  rows: [ShopifyRow, ...ShopifyRow[]],
  parsers: CellParsers,
): ProductDraft {
  const main = findMainRow(rows);
  if (!main.text('title')) {
    const product = quote(main.text('handle'));
    main.report('title', `no row of ${product} has a title. Fill it in, or correct the handle.`);
  }
  const isPublished = main.read('published', parseBoolean) ?? true;
  const isActive = main.read('status', parseIsActive) ?? true;
  const { optionNames, skus } = readVariants(main, rows, parsers);
  return {
    id: main.text('handle'),
    name: main.label('title'),
    brand: main.label('vendor') || null,
    ...readDescription(main),
    published: isPublished && isActive,
    images: toGallery(readImages(rows, parsers), skus),
    optionNames,
    skus,
    collectionPaths: [readCollectionPath(main)],
  };
}

/** The sanitised description, and a summary, which is its start unless the row gives one. */
export function readDescription(
  main: ShopifyRow,
): Pick<SourceProduct, 'summary' | 'descriptionHtml'> {
  return toDescription(main.text('description'), main.text('seoDescription'));
}

/** The row that has the title. Not simply the first: the merchant may have sorted the sheet. */
export function findMainRow(rows: [ShopifyRow, ...ShopifyRow[]]): ShopifyRow {
  const titled = rows.filter((row) => row.text('title'));
  const main = titled[0] ?? rows[0];
  for (const row of titled.filter((other) => other.text('title') !== main.text('title'))) {
    const owner = `${quote(main.text('title'))} on line ${main.line}`;
    row.report('handle', `${owner} has this handle too. Give each product its own.`);
  }
  return main;
}

function readImages(rows: ShopifyRow[], parsers: CellParsers): Picture[] {
  const pictured = rows.filter((row) => row.text('image'));
  pictured[LIMITS.imagesPerProduct]?.report(
    'image',
    `the product has over ${LIMITS.imagesPerProduct} images. Remove some.`,
  );
  return pictured
    .map((row) => ({
      url: row.read('image', parsers.image) ?? '',
      alt: row.text('imageAlt'),
      position: row.read('imagePosition', parsers.wholeNumber) ?? Number.MAX_SAFE_INTEGER,
    }))
    .toSorted((a, b) => a.position - b.position);
}

/** The column that names the row's collection. */
export function collectionField(row: ShopifyRow): 'category' | 'type' {
  const category = row.text('category');
  return category && !NO_CATEGORY_PATH.test(category) ? 'category' : 'type';
}

/** The names of the row's collection and of those around it, outermost first. */
export function readCollectionPath(row: ShopifyRow): string[] {
  const field = collectionField(row);
  const names = field === 'category' ? row.text(field).split('>') : [row.text(field)];
  return toCollectionPath(row, field, names);
}
