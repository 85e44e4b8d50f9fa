import { listWidgets } from '../../layout/page.ts';
import { withBasePath } from '../../layout/site.ts';
import { runFetchers, scopesBeforeRender } from '../../store/run-fetchers.ts';
import type { PostedForm } from '../../store/state.ts';
import type { Transport } from '../../store/transport.ts';
import type { RequestContext } from '../request/request-context.ts';
import { withRequestStore } from '../request/request-store.ts';
import type { Shop } from '../shop.ts';
import { renderDocument } from './document.ts';
import { filesOfDocument, loadWidgets } from './fetch-page-data.ts';
import type { HeadedPage } from './make-page.ts';
import { renderApp } from './render-app.tsx';
import type { Resolution } from './resolve-route.ts';

/** A page's HTML, or what one of its fetchers asked for instead. */
export type Rendering =
  { kind: 'html'; html: string; complete: boolean } | Exclude<Resolution, { kind: 'page' }>;

interface RenderOptions extends HeadedPage {
  /** For a public page, one that knows no shopper. */
  transport: Transport;
  postedForm?: PostedForm | null;
  isCanvas?: true;
}

/** Loads a page's widgets, runs their fetchers and renders them, all with a store of its own. */
export function renderPage(
  shop: Shop,
  context: RequestContext,
  options: RenderOptions,
): Promise<Rendering> {
  const { page } = options;
  const { components } = shop.loaders;

  return withRequestStore(shop, context, options, async (store) => {
    await loadWidgets(shop, store, page);
    const report = await runFetchers(page, { store, components, scopes: scopesBeforeRender(page) });
    if (report.redirect) {
      return {
        kind: 'redirect',
        location: withBasePath(context.siteLocale.basePath, report.redirect),
        status: 302,
      };
    }
    if (report.notFound) return { kind: 'notFound' };
    store.markFailed(report.failedWidgets);

    const { appHtml, formatted, sleepers } = renderApp(store, components, {
      maySleep: !options.isCanvas,
    });
    const state = store.api.getState();
    const { failedWidgets } = state.pageRepository;
    if (failedWidgets.includes(page.root.id)) throw new Error('The root widget failed.');

    for (const { id, component } of failedWidgets.length > 0 ? listWidgets(page.root) : []) {
      if (failedWidgets.includes(id)) shop.metrics.widgetFailure(component);
    }

    const html = renderDocument({
      siteLocale: context.siteLocale,
      pageHead: options.head,
      appHtml,
      handover: {
        buildId: shop.bundle.buildId,
        subscribers: subscribersOf(shop, context),
        formatted,
        sleepers,
        isCanvas: options.isCanvas,
        state,
      },
      files: filesOfDocument(shop, page, sleepers),
      icon: shop.icon,
      isPreview: context.isPreview,
    });
    return { kind: 'html', html, complete: failedWidgets.length === 0 };
  });
}

function subscribersOf({ loaders, meta }: Shop, { commerce }: RequestContext): string[] {
  return loaders.subscribers.names.filter(
    (name) => meta.subscribers[name]?.sites?.includes(commerce.siteId) ?? true,
  );
}
