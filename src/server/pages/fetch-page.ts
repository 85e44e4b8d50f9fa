import { listWidgets, type Page } from '../../layout/page.ts';
import { withBasePath } from '../../layout/site.ts';
import type { AppStore } from '../../store/create-store.ts';
import type { PageData } from '../../store/handover.ts';
import type { Loaders } from '../../store/plugins.ts';
import { recordChanges } from '../../store/record-changes.ts';
import { runFetchers, scopesBeforeRender } from '../../store/run-fetchers.ts';
import type { PostedForm } from '../../store/state.ts';
import type { Transport } from '../../store/transport.ts';
import type { WrittenPage } from '../cache/serve-cached.ts';
import type { BodyType } from '../http/send-body.ts';
import type { RequestContext } from '../request/request-context.ts';
import { withRequestStore } from '../request/request-store.ts';
import type { HeadedPage } from './make-page.ts';
import type { Detour } from './resolve-route.ts';

/** A page whose fetchers have run. */
export interface FetchedPage extends HeadedPage {
  context: RequestContext;
  store: AppStore;
  /** What the fetchers did to the store. */
  data: PageData;
}

/** Writes a page as HTML, or as JSON for a navigation. */
export interface PageWriter {
  type: BodyType;
  write(fetched: FetchedPage): Pick<WrittenPage, 'text' | 'isComplete'>;
  /** For a prefetch. A private page is then written with this, and its fetchers do not run. */
  writeWithoutData?(context: RequestContext, page: HeadedPage): Promise<string>;
}

/** A written page, or what the router or one of the fetchers asked for instead. */
export type PageResult = ({ kind: 'written' } & WrittenPage) | Detour;

interface FetchOptions extends HeadedPage {
  context: RequestContext;
  /** For a public page, one that knows no shopper. */
  transport: Transport;
  postedForm?: PostedForm | null;
}

/** Loads a page's widgets, runs their fetchers and writes it, all with a store of its own. */
export function fetchAndWrite(
  loaders: Loaders,
  options: FetchOptions,
  writer: PageWriter,
): Promise<PageResult> {
  const { context, page, head, validUntil, transport, postedForm } = options;
  const { components } = loaders;
  const data: PageData = { deltas: [], messages: [], failedWidgets: [] };
  const storeOptions = { page, transport, postedForm, enhancer: recordChanges(data.deltas) };

  return withRequestStore(loaders, context, storeOptions, async (store) => {
    store.overhear((topic, message) => {
      // The cause of a failure is for the log alone.
      if (topic !== 'errorReported') data.messages.push({ topic, message });
    });
    const unloaded = await loadWidgets(components, store, page);
    const report = await runFetchers(page, { store, components, scopes: scopesBeforeRender(page) });
    if (report.redirect) {
      const location = withBasePath(context.siteLocale.basePath, report.redirect);
      return { kind: 'redirect', location, status: 302 };
    }
    if (report.notFound) return { kind: 'notFound' };

    data.failedWidgets = [...unloaded, ...report.failedWidgets];
    const { text, isComplete } = writer.write({ context, page, head, validUntil, store, data });
    return { kind: 'written', page, text, isComplete, validUntil };
  });
}

/** Loads the code of a page's widgets, and resolves to the ids of those that cannot be loaded. */
async function loadWidgets(
  components: Loaders['components'],
  store: AppStore,
  page: Page,
): Promise<string[]> {
  const failed: string[] = [];
  const missing = listWidgets(page.root).filter(({ component }) => !components.peek(component));
  await Promise.all(
    missing.map(({ id, component }) =>
      components.load(component).catch((error: unknown) => {
        store.reportError(error, `widget ${component}`);
        failed.push(id);
      }),
    ),
  );
  return failed;
}
