import type { Settings } from '../plugin/settings.ts';
import type { Result, Store } from './store.ts';

/**
 * A failed result costs the fetcher's widgets their boxes. `redirect` and `notFound` decide the
 * answer for the whole page.
 */
export type FetcherOutcome = Result | { redirect: string } | { notFound: true } | undefined | void;

/** A `shopper` fetcher reads one shopper's data, so a public page leaves it to the browser. */
export type FetcherScope = 'public' | 'shopper';

/** Brings the data that a widget needs into the store. `config` is the widget's settings. */
export type Fetcher<Config = Settings> = ((
  store: Store,
  config: Config,
) => FetcherOutcome | Promise<FetcherOutcome>) & { scope?: FetcherScope };

/** Declares a fetcher. It must work on the server and in the browser alike. */
/* @__NO_SIDE_EFFECTS__ */
export function defineFetcher<Config = Settings>(
  fetch: Fetcher<Config>,
  { scope = 'public' }: { scope?: FetcherScope } = {},
): Fetcher<Config> {
  return Object.assign((store: Store, config: Config) => fetch(store, config), { scope });
}
