import { defineFetcher, getPage, hasPart } from 'awning';

/** Fetches the shopper's profile. A guest has none, which is no failure. */
export const fetchProfile = defineFetcher(
  async ({ endpoint, getState }) => {
    const state = getState();
    if (!hasPart(state, 'accounts')) return undefined;
    if (!state.clientRepository.signedIn && getPage(state).pageType !== 'profile') return undefined;
    const result = await endpoint('getProfile');
    return !result.ok && result.error.status === 401 ? undefined : result;
  },
  { scope: 'shopper' },
);
