import { defineFetcher, getCollection, getPage } from 'awning';

/** Fetches every collection's link once, and again if a page is about an unknown collection. */
export const fetchCollections = defineFetcher(({ endpoint, getState }) => {
  const state = getState();
  const { pageType, contextId } = getPage(state);
  const isFetched = state.catalogRepository.rootCollectionIds !== null;
  const isAboutNewOne = pageType === 'category' && !getCollection(state, contextId);
  return isFetched && !isAboutNewOne ? undefined : endpoint('listCollections');
});
