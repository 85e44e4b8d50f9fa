/** Loads once for each key, however many callers wait. A failure is not kept. */
export function once<Key extends string[], Value>(
  load: (...key: Key) => Promise<Value>,
): (...key: Key) => Promise<Value> {
  const loads = new Map<string, Promise<Value>>();
  return (...key) => {
    const name = key.join(' ');
    const loading =
      loads.get(name) ??
      load(...key).catch((error: unknown) => {
        loads.delete(name);
        throw error;
      });
    loads.set(name, loading);
    return loading;
  };
}
