import type { StoreEnhancer } from 'redux';
import type { Page } from '../../layout/page.ts';
import { createStore, type AppStore } from '../../store/create-store.ts';
import { initialState, type ClientRepository, type PostedForm } from '../../store/state.ts';
import type { Transport } from '../../store/transport.ts';
import { withCredentials } from '../services/service-request.ts';
import type { Shop } from '../shop.ts';
import type { RequestContext } from './request-context.ts';

/** A visit as the state has it. */
export function clientOf({
  siteLocale,
  signedIn,
  commerce: { currencyCode },
}: RequestContext): ClientRepository {
  const { site, locale, basePath, direction, numberingSystem } = siteLocale;
  const shopper = { currencyCode, signedIn, postedForm: null };
  return { site, locale, basePath, direction, numberingSystem, ...shopper };
}

interface RequestStoreOptions {
  page: Page;
  transport: Transport;
  postedForm?: PostedForm | null;
  enhancer?: StoreEnhancer;
}

/** Lends a new store to `work`, and ends its sagas afterwards. */
export async function withRequestStore<Outcome>(
  { loaders }: Shop,
  context: RequestContext,
  { page, transport, postedForm = null, enhancer }: RequestStoreOptions,
  work: (store: AppStore) => Promise<Outcome>,
): Promise<Outcome> {
  const store = createStore({
    state: initialState(page, { ...clientOf(context), postedForm }),
    actions: loaders.actions,
    endpoints: withCredentials(loaders.endpoints),
    transport,
    enhancer,
    secrets: context.siteLocale.secrets,
    reportError: (err, source) =>
      context.logger.error({ err, source, path: page.path }, `${source} failed.`),
  });
  try {
    return await work(store);
  } finally {
    store.actions.stop();
  }
}
