import { defineFetcher } from 'awning';

/** Fetches the site's currencies, unless they are already in the state. */
export const fetchCurrencies = defineFetcher(({ endpoint, getState }) =>
  getState().catalogRepository.currencies ? undefined : endpoint('listCurrencies'),
);
