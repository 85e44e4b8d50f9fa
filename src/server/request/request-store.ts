import type { StoreEnhancer } from 'redux';
import type { Page } from '../../layout/page.ts';
import { createStore, type AppStore } from '../../store/create-store.ts';
import { initialState, type ClientRepository, type PostedForm } from '../../store/state.ts';
import type { Transport } from '../../store/transport.ts';
import { withCredentials } from '../services/service-request.ts';
import type { Shop } from '../shop.ts';
import type { Visit } from './request-context.ts';

/** A visit as the state has it. */
export function clientOf({
  edition,
  signedIn,
  context: { currencyCode },
}: Visit): ClientRepository {
  const { site, locale, basePath, direction, numberingSystem } = edition;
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
  visit: Visit,
  { page, transport, postedForm = null, enhancer }: RequestStoreOptions,
  work: (store: AppStore) => Promise<Outcome>,
): Promise<Outcome> {
  const store = createStore({
    state: initialState(page, { ...clientOf(visit), postedForm }),
    actions: loaders.actions,
    endpoints: withCredentials(loaders.endpoints),
    transport,
    enhancer,
    secrets: visit.edition.secrets,
    reportError: (err, source) =>
      visit.logger.error({ err, source, path: page.path }, `${source} failed.`),
  });
  try {
    return await work(store);
  } finally {
    store.actions.stop();
  }
}
