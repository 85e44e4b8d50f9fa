import type { StoreEnhancer } from 'redux';
import { ROOT_WIDGET, toLocation, type Page } from '../../layout/page.ts';
import { createStore, type AppStore } from '../../store/create-store.ts';
import type { Loaders } from '../../store/plugins.ts';
import { initialState, type ClientRepository, type PostedForm } from '../../store/state.ts';
import type { Transport } from '../../store/transport.ts';
import { withCredentials } from '../services/service-request.ts';
import type { RequestContext } from './request-context.ts';

/** A request's context as the state has it. */
export function clientOf({
  siteLocale,
  signedIn,
  commerce: { currencyCode },
}: RequestContext): ClientRepository {
  const { site, locale, basePath, direction, numberingSystem } = siteLocale;
  const shopper = { currencyCode, signedIn, postedForm: null };
  return { site, locale, basePath, direction, numberingSystem, ...shopper };
}

/** The page in the state of a store that runs an action or an endpoint, and renders nothing. */
export function blankPage({ siteLocale }: RequestContext, url: URL): Page {
  return {
    pageType: '',
    contextId: null,
    title: siteLocale.site.name,
    description: '',
    private: true,
    root: { id: 'root', component: ROOT_WIDGET },
    strings: { Awning: siteLocale.ownTexts },
    ...toLocation(url, siteLocale.basePath),
  };
}

interface RequestStoreOptions {
  page: Page;
  transport: Transport;
  postedForm?: PostedForm | null;
  enhancer?: StoreEnhancer;
}

/** Runs `work` with a new store, and ends its sagas afterwards. */
export async function withRequestStore<Outcome>(
  loaders: Loaders,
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
