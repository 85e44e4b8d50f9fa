import type { CatalogCollection } from '../../../commerce/catalog.ts';
import type { SearchQuery } from '../../../commerce/search.ts';
import { couldBeId, type Channel } from '../channel.ts';
import { familyOf } from './collections.ts';

export const COLLECTION_FACET = 'collection';
export const STOCK_FACET = 'stock';
export const IN_STOCK = 'in';

/** A search, and what it takes to put it to Vendure. */
export interface Search {
  query: SearchQuery;
  channel: Channel;
  collections: CatalogCollection[];
}

/** The chosen value ids by facet id. A choice that cannot be Vendure's, as in an old link, is dropped. */
export function choicesOf({ query, channel, collections }: Search): Map<string, string[]> {
  const scope = query.collectionId ? familyOf(collections, query.collectionId) : undefined;
  function isPossible(facetId: string, valueId: string): boolean {
    if (facetId === STOCK_FACET) return channel.indexesStock && valueId === IN_STOCK;
    if (facetId !== COLLECTION_FACET)
      return [facetId, valueId].every((id) => couldBeId(channel, id));
    return scope?.includes(valueId) ?? collections.some(({ id }) => id === valueId);
  }

  const choices = Object.entries(query.filters).map(
    ([facetId, ids]) => [facetId, ids.filter((id) => isPossible(facetId, id))] as const,
  );
  return new Map(choices.filter(([, ids]) => ids.length > 0));
}

/** Vendure's `SearchInput`, but for its page and its sort. It may leave one facet's choices out. */
export function searchInput(search: Search, ignoredFacetId?: string): object {
  const { query, collections } = search;
  const choices = [...choicesOf(search)].filter(([facetId]) => facetId !== ignoredFacetId);
  const {
    [COLLECTION_FACET]: within = query.collectionId ? [query.collectionId] : undefined,
    [STOCK_FACET]: stock,
    ...facets
  } = Object.fromEntries(choices);
  return {
    groupByProduct: true,
    term: query.text.replace(/\p{Cc}/gu, ' ').trim(),
    collectionIds: within?.flatMap((id) => familyOf(collections, id)),
    facetValueFilters: Object.values(facets).map((ids) => ({ or: ids })),
    ...(stock && { inStock: true }),
  };
}
