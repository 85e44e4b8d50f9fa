import type { CollectionTranslation } from '../commerce/catalog-source.ts';
import type { Listing } from './listing.ts';
import type { Wording } from './wording.ts';

/** The demo catalog's texts in one language other than English. All are model-written. */
export interface Language {
  wording: Wording;
  /** By collection id. */
  collections: Record<string, Required<CollectionTranslation>>;
  /** By product id. */
  products: Record<string, Pick<Listing, 'name' | 'summary' | 'story' | 'dimensions'>>;
}
