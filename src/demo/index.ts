import type { CatalogSource } from '../commerce/catalog-source.ts';
import { buildProduct } from './build-product.ts';
import { COLLECTIONS } from './collections.ts';
import { shootGallery } from './gallery.ts';
import { translateCollection } from './translate.ts';

/** These lead the home page, so neighbours differ in shape and colour. */
const FEATURED = [
  'morning-mug',
  'moon-vase',
  'round-teapot',
  'pleated-lamp',
  'everyday-bowl',
  'horizon-cushion',
  'dinner-plate',
  'oil-bottle',
];

/**
 * The catalog of a small ceramics and homeware shop. `pictures` holds SVG text by file name, and
 * the catalog expects each to be stored with `saveMedia`.
 */
export function createDemoCatalog(): { catalog: CatalogSource; pictures: Map<string, string> } {
  const entries = COLLECTIONS.flatMap(({ id, listings }) =>
    listings.map((listing, position) => ({
      listing,
      collectionId: id,
      gallery: shootGallery(listing),
      // After the featured products the collections are interleaved, so every page is varied.
      rank: FEATURED.includes(listing.id)
        ? FEATURED.indexOf(listing.id)
        : FEATURED.length + position,
    })),
  ).toSorted((a, b) => a.rank - b.rank);

  const collections = COLLECTIONS.map(({ id, name, description, parentId }) => ({
    id,
    name,
    description,
    parentId,
    translations: translateCollection(id),
  }));
  const products = entries.map(({ listing, collectionId, gallery }) =>
    buildProduct(listing, collectionId, gallery),
  );
  const shots = entries.flatMap(({ gallery }) => gallery);
  return {
    catalog: { collections, products },
    pictures: new Map(shots.map(({ fileName, svg }) => [fileName, svg])),
  };
}
