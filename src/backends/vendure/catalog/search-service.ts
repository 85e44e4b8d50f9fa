import type { SearchService } from '../../../commerce/search.ts';
import { connect, type Vendure } from '../connection.ts';
import type { Collections } from './collections.ts';
import { loadFacets } from './facets.ts';
import { findProducts, isSearchable } from './find-products.ts';

/** Searches Vendure's index. It corrects no typos and has no price ranges. */
export function createSearchService(vendure: Vendure, collections: Collections): SearchService {
  return {
    async search(context, query) {
      const connection = await connect(vendure, context);
      const search = {
        query,
        channel: connection.channel,
        collections: await collections(connection),
      };
      const hasFacets = query.withFacets && isSearchable(connection, search);
      const [found, facets] = await Promise.all([
        findProducts(connection, search),
        hasFacets ? loadFacets(connection, search) : [],
      ]);
      return { ...found, facets, correctedText: null };
    },
  };
}
