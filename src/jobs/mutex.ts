/** Runs work once all earlier work with the same key has ended. */
export type Mutex = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>;

/** Queues within this process. A key is forgotten when its queue is empty. */
export function createMutex(): Mutex {
  const lasts = new Map<string, Promise<unknown>>();
  return (key, work) => {
    const result = (lasts.get(key) ?? Promise.resolve()).then(work);
    const last: Promise<unknown> = Promise.allSettled([result]).then(
      () => lasts.get(key) === last && lasts.delete(key),
    );
    lasts.set(key, last);
    return result;
  };
}
