import { listWidgets, type Page } from '../../layout/page.ts';
import type { Runtime } from '../../react/contexts.ts';
import type { Handover } from '../../store/handover.ts';
import { findServerHtml, whenNear, whenPictureFails } from './server-html.ts';
import { SleepBoundary } from './sleep-boundary.tsx';
import { putToSleep, type SleepingWidget, type Surroundings } from './sleeping-widget.ts';

/** The sleepers: the first page's widgets that hydrate later than it. To wake is to hydrate. */
export interface Sleepers {
  holdBack: NonNullable<Runtime['holdBack']>;
  /** Those that hold this node and have not hydrated. */
  around: (node: Node) => SleepingWidget[];
  /** Call it when the page has hydrated. It wakes those that come into sight, or lose a picture. */
  watchScreen(): void;
  /** Wakes those that the next page has too, in its deferred regions as well. It rejects if one cannot wake. */
  wakeFor: (page: Page) => Promise<void>;
}

export function createSleepers(
  container: Element,
  { sleepers: known, state }: Pick<Handover, 'sleepers' | 'state'>,
  options: Omit<Surroundings, 'all'>,
): Sleepers {
  const { store } = options;
  const { root } = state.pageRepository.page;
  const serverHtml = findServerHtml(container);
  const all = new Map<string, SleepingWidget>();
  for (const node of listWidgets(root)) {
    const sleeper = known[node.id];
    const html = serverHtml.get(node.id) ?? [];
    if (sleeper) all.set(node.id, putToSleep({ ...sleeper, node, html }, { ...options, all }));
  }

  store.overhear((topic, message) => all.forEach((widget) => widget.hear(topic, message)));

  const stopWatching = store.redux.subscribe(() => {
    const now = store.api.getState();
    // On another page, those that are left have been woken.
    if (now.pageRepository.page.root !== root) return stopWatching();
    const hasChanged = (key: string): boolean => Reflect.get(now, key) !== Reflect.get(state, key);
    for (const widget of all.values()) if (widget.reads.some(hasChanged)) void widget.refresh();
  });

  const around = (node: Node): SleepingWidget[] =>
    [...all.values()].filter(
      ({ status, html }) => status !== 'awake' && html.some((each) => each.contains(node)),
    );

  return {
    holdBack(node, render) {
      // The id alone decides, so that a widget which the next page has too stays mounted.
      const widget = all.get(node.id);
      return widget ? <SleepBoundary widget={widget} render={render} /> : render();
    },
    around,
    watchScreen() {
      for (const { until, html, wake } of all.values()) {
        if (until === 'visible') whenNear(html, () => void wake());
      }
      // An `Image` shows a placeholder for a picture that cannot be had.
      whenPictureFails(container, (picture) => void around(picture).at(-1)?.wake());
    },
    async wakeFor(page) {
      const staying = listWidgets(page.root, { deferred: true }).flatMap(
        ({ id }) => all.get(id) ?? [],
      );
      await Promise.all(staying.map(({ wake }) => wake()));
      const stranded = staying.find(({ status }) => status === 'stranded');
      if (stranded) throw new Error(`The code of ${stranded.node.component} did not arrive.`);
    },
  };
}
