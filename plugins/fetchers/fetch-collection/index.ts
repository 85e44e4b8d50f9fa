import { defineFetcher, getCollection, getPage } from 'awning';

/** On a category page, fetches its collection's description and image, unless already loaded. */
export const fetchCollection = defineFetcher(({ endpoint, getState }) => {
  const state = getState();
  const { pageType, contextId: collectionId } = getPage(state);
  if (pageType !== 'category' || !collectionId) return undefined;
  const isFetched = getCollection(state, collectionId)?.description !== undefined;
  return isFetched ? undefined : endpoint('getCollection', { collectionId });
});
