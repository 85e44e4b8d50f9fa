import type { BackendStorage } from '../../commerce/backend.ts';
import { createMutex } from '../../jobs/mutex.ts';

/** A host's storage for one process. */
export function createMemoryStorage(): BackendStorage {
  const entries = new Map<string, { value: string; endsAt: number }>();
  return {
    async get(key) {
      const entry = entries.get(key);
      return entry && entry.endsAt > Date.now() ? entry.value : undefined;
    },
    async set(key, value, lifetimeMs) {
      entries.set(key, { value, endsAt: Date.now() + lifetimeMs });
    },
    async delete(key) {
      entries.delete(key);
    },
    exclusive: createMutex(),
  };
}
