import { defineFetcher } from 'awning';

/** Fetches the countries that the shop ships to, unless they are already in the state. */
export const fetchCountries = defineFetcher(({ endpoint, getState }) =>
  getState().orderRepository.countries ? undefined : endpoint('listCountries'),
);
