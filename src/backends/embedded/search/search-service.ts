import type { SearchService } from '../../../commerce/search.ts';
import type { Database } from '../../../database/database.ts';
import type { LiveMemory } from '../catalog/catalog-memory.ts';
import { findProducts } from './find-products.ts';
import { findRelatedIds } from './related.ts';

/** Finds products in the index, and then reads those that it shows. */
export function createSearchService({ read }: Database, memory: LiveMemory): SearchService {
  return {
    async search(context, query) {
      const { index, products } = await memory.current();
      const { ids, ...found } = await findProducts(await index(), context, query);
      return { ...found, items: await products(context, ids) };
    },
    async listRelated(context, product, limit) {
      const ids = await read((db) => findRelatedIds(db, context.currencyCode, product, limit));
      return (await memory.current()).products(context, ids);
    },
  };
}
