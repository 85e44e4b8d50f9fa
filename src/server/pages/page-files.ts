import { listAwake, listComponents, type Page } from '../../layout/page.ts';
import type { Files, Handover } from '../../store/handover.ts';
import type { Loaders } from '../../store/plugins.ts';
import { sourceOf, type Bundle } from '../http/bundle.ts';
import type { DocumentFiles } from './document.ts';

/** The widgets' modules on the server, and their files for the browser. */
export interface WidgetCode {
  components: Loaders['components'];
  bundle: Bundle;
}

/** The browser's files for these widgets. */
function filesOfWidgets({ bundle, components }: WidgetCode, names: string[]): Files {
  return bundle.filesFor(names.flatMap((name) => sourceOf(components.peek(name)) ?? []));
}

/** A layout's tree is the same for every request, and its lazy widgets nearly always are. */
const lastFiles = new WeakMap<Page['root'], { sleeperIds: string; files: DocumentFiles }>();

/** What a page links: the styles of all its widgets, and the code of those that hydrate with it. */
export function filesOfDocument(
  code: WidgetCode,
  { root }: Page,
  sleepers: Handover['sleepers'],
): DocumentFiles {
  const sleeperIds = Object.keys(sleepers).join();
  const last = lastFiles.get(root);
  if (last?.sleeperIds === sleeperIds) return last.files;
  const files = findFiles(code, root, sleepers);
  const isLoaded = listComponents(root).every((name) => code.components.peek(name));
  if (isLoaded && !code.bundle.development) lastFiles.set(root, { sleeperIds, files });
  return files;
}

function findFiles(
  code: WidgetCode,
  root: Page['root'],
  sleepers: Handover['sleepers'],
): DocumentFiles {
  const all = filesOfWidgets(code, listComponents(root));
  const sheet = code.bundle.sheetFor?.(all.styles);
  const styles = all.styles.filter((url) => !sheet?.holds.includes(url));
  if (Object.keys(sleepers).length === 0) return { sheet, styles, scripts: all.scripts };
  const awake = listAwake(root, ({ id }) => id in sleepers).map(({ component }) => component);
  return { sheet, styles, scripts: filesOfWidgets(code, awake).scripts };
}

/** The browser's files for a page whose widgets have been loaded. */
export function filesOfPage(code: WidgetCode, { root }: Page): Files {
  return filesOfWidgets(code, listComponents(root));
}
