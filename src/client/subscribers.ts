import type { Loader } from '../plugin/registry.ts';
import type { AppStore } from '../store/create-store.ts';
import type { Subscriber } from '../store/subscriber.ts';

/**
 * Loads the site's subscribers and connects them to the store's topics and actions. What is
 * published before one has loaded reaches it afterwards, in order. One that throws disturbs nothing
 * else.
 */
export function startSubscribers(
  names: string[],
  loader: Loader<{ default: Subscriber }>,
  store: AppStore,
): void {
  const subscribers = names.map((name) => {
    const report = (error: unknown): void => store.reportError(error, `subscriber ${name}`);
    return { report, loading: loader.load(name).catch(report) };
  });

  function tellEach(tell: (subscriber: Subscriber) => unknown): void {
    for (const { loading, report } of subscribers) {
      loading.then((module) => module && tell(module.default)).catch(report);
    }
  }

  tellEach((subscriber) => subscriber.start?.(store.api));
  store.overhear((topic, message) =>
    tellEach(({ topics }) => topics?.[topic]?.(message, store.api)),
  );
  store.actions.listen(({ type, ...outcome }) =>
    tellEach(({ actions = {} }) => {
      const hear: unknown = Reflect.get(actions, type);
      return typeof hear === 'function' && hear(outcome, store.api);
    }),
  );
}
