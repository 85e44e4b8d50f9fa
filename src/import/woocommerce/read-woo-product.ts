import { collectionSlug } from '../../commerce/catalog-names.ts';
import type { CellParsers } from '../cells/cell-parsers.ts';
import { toWord } from '../cells/parse-cells.ts';
import { quote } from '../import-error.ts';
import { LIMITS } from '../limits.ts';
import { toCollectionPath, toDescription, toGallery, type ProductDraft } from '../product-draft.ts';
import type { Family } from './link-rows.ts';
import { readImages } from './read-images.ts';
import type { Assortment } from './read-skus.ts';
import { parseStatus, parseVisibility, splitList, toHtml, toName, type Kind } from './woo-cells.ts';
import type { WooRow } from './woo-columns.ts';

const WHY_NOT_SOLD: Partial<Record<Kind, string>> = {
  grouped: 'it is a group; its products form a collection of that name',
  external: 'it is sold on another site',
};

/** The product that a row describes. Its id may be one that another product wants too. */
export function readWooProduct(
  { row, kind, groups }: Family,
  { optionNames, skus }: Assortment,
  parsers: CellParsers,
): ProductDraft {
  const name = toName(row.label('name'));
  if (!name) row.report('name', 'the product has no name. Fill it in.');
  if (skus.length === 0) {
    row.warn(`${quote(name)} is stored hidden, as ${WHY_NOT_SOLD[kind] ?? 'it has no price'}.`);
  }
  const status = row.read('published', parseStatus) ?? 'published';
  const visibility = row.read('visibility', parseVisibility);
  const shortHtml = toHtml(row.text('shortDescription'));
  const pictures = readImages(row, parsers).map((url) => ({ url, alt: '' }));
  const paths = [...readCategories(row), ...groups.map((group) => [group])];
  return {
    id: toHandle(row, name),
    name,
    brand: splitList(row.text('brands')).map(toName)[0] ?? null,
    ...toDescription(toHtml(row.text('description')) || shortHtml, shortHtml),
    published: status === 'published' && visibility !== 'hidden' && skus.length > 0,
    images: toGallery(pictures, skus),
    optionNames,
    skus,
    collectionPaths: visibility === 'search' ? [] : paths,
  };
}

/** The export has no slug. The SKU and the ID outlast a change of name, so they come first. */
function toHandle(row: WooRow, name: string): string {
  const id = row.text('id') && `product ${toWord(row.text('id'))}`;
  return collectionSlug(row.text('code') || id || name.slice(0, LIMITS.handleLength));
}

/** The deepest path comes first, as the first is the product's main collection. */
function readCategories(row: WooRow): string[][] {
  return splitList(row.text('categories'))
    .filter((path) => !/^uncategori[sz]ed$/i.test(path))
    .map((path) => toCollectionPath(row, 'categories', path.split('>').map(toName)))
    .toSorted((a, b) => b.length - a.length);
}
