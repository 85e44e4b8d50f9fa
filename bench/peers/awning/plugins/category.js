import { defineFetcher, getListing, getPage, listingKey } from 'awning';

export const PAGE_SIZE = 24;

const queryOf = (state) => ({
  categoryId: getPage(state).contextId,
  filters: {},
  limit: PAGE_SIZE,
});

/** By way of a saga, which calls the stock endpoint, which calls the store API. */
export const fetchCategory = defineFetcher(({ action, getState }) =>
  action('search', queryOf(getState())),
);

export const getProducts = (state) => getListing(state, queryOf(state));

export const getFacets = (state) =>
  state.searchRepository.results[listingKey(queryOf(state))].facets;
