import { listAwake, listComponents, listWidgets, type Page } from '../../layout/page.ts';
import type { AppStore } from '../../store/create-store.ts';
import type { Files, Handover, PageData } from '../../store/handover.ts';
import { recordChanges } from '../../store/record-changes.ts';
import { runFetchers, scopesBeforeRender, type FetchReport } from '../../store/run-fetchers.ts';
import type { Transport } from '../../store/transport.ts';
import { sourceOf } from '../http/bundle.ts';
import type { RequestContext } from '../request/request-context.ts';
import { withRequestStore } from '../request/request-store.ts';
import type { Shop } from '../shop.ts';
import type { DocumentFiles } from './document.ts';

/** Loads the code of a page's widgets. One that cannot be loaded is marked as failed. */
export async function loadWidgets(shop: Shop, store: AppStore, page: Page): Promise<void> {
  const { components } = shop.loaders;
  const missing = listWidgets(page.root).filter(({ component }) => !components.peek(component));
  await Promise.all(
    missing.map(({ id, component }) =>
      components.load(component).catch((error: unknown) => {
        store.reportError(error, `widget ${component}`);
        store.markFailed([id]);
      }),
    ),
  );
}

/** The browser's files for these widgets. */
function filesOfWidgets({ bundle, loaders }: Shop, names: string[]): Files {
  return bundle.filesFor(names.flatMap((name) => sourceOf(loaders.components.peek(name)) ?? []));
}

/** A layout's tree is the same from one request to the next, and its sleepers nearly always. */
const lastFiles = new WeakMap<Page['root'], { sleeperIds: string; files: DocumentFiles }>();

/** What a rendered page links: the styles of all its widgets, and the code of those awake. */
export function filesOfDocument(
  shop: Shop,
  { root }: Page,
  sleepers: Handover['sleepers'],
): DocumentFiles {
  const sleeperIds = Object.keys(sleepers).join();
  const last = lastFiles.get(root);
  if (last?.sleeperIds === sleeperIds) return last.files;
  const files = findFiles(shop, root, sleepers);
  const isLoaded = listComponents(root).every((name) => shop.loaders.components.peek(name));
  if (isLoaded && !shop.bundle.development) lastFiles.set(root, { sleeperIds, files });
  return files;
}

function findFiles(shop: Shop, root: Page['root'], sleepers: Handover['sleepers']): DocumentFiles {
  const all = filesOfWidgets(shop, listComponents(root));
  const sheet = shop.bundle.sheetFor?.(all.styles);
  const styles = all.styles.filter((url) => !sheet?.holds.includes(url));
  if (Object.keys(sleepers).length === 0) return { sheet, styles, scripts: all.scripts };
  const awake = listAwake(root, ({ id }) => id in sleepers).map(({ component }) => component);
  return { sheet, styles, scripts: filesOfWidgets(shop, awake).scripts };
}

/** The browser's files for a page, whether or not this process has rendered it yet. */
export async function filesOfPage(shop: Shop, page: Page): Promise<Files> {
  const names = listComponents(page.root);
  await Promise.allSettled(names.map((name) => shop.loaders.components.load(name)));
  return filesOfWidgets(shop, names);
}

/** Runs a page's fetchers for a navigating browser, and notes what they do to the store. */
export function fetchPageData(
  shop: Shop,
  context: RequestContext,
  page: Page,
  transport: Transport,
): Promise<Omit<FetchReport, 'failedWidgets'> & { data: PageData }> {
  const { components } = shop.loaders;
  const deltas: PageData['deltas'] = [];
  const messages: PageData['messages'] = [];
  const enhancer = recordChanges(deltas);

  return withRequestStore(shop, context, { page, transport, enhancer }, async (store) => {
    await loadWidgets(shop, store, page);
    // The browser still shows another page, and must not be told that its widgets have failed.
    deltas.length = 0;
    store.overhear((topic, message) => {
      // The cause of a failure is for the log alone.
      if (topic !== 'errorReported') messages.push({ topic, message });
    });
    const report = await runFetchers(page, { store, components, scopes: scopesBeforeRender(page) });
    const unloaded = store.api.getState().pageRepository.failedWidgets;
    const failedWidgets = [...unloaded, ...report.failedWidgets];
    return { ...report, data: { deltas, messages, failedWidgets } };
  });
}
