import { LRUCache } from 'lru-cache';
import { ServiceError, TimeoutError } from '../server/services/service-errors.ts';

/** How many time-outs in a row show that a service has stalled. */
const STALLED_AFTER = 5;

/** Runs a read of the service that `key` names, or refuses it at once. */
export type StallGuard = <Answer>(key: string, read: () => Promise<Answer>) => Promise<Answer>;

/**
 * Keeps a stalled service from holding up every page that has its widget. One call at a time finds
 * out whether it is back, and the others fail without waiting.
 */
export function createStallGuard(): StallGuard {
  const timeouts = new LRUCache<string, number>({ max: 1000 });
  const probing = new Set<string>();
  const countOf = (key: string): number => timeouts.get(key) ?? 0;

  return async (key, read) => {
    const isProbe = countOf(key) >= STALLED_AFTER;
    if (isProbe && probing.has(key)) {
      throw new ServiceError('it keeps timing out, and another call is waiting for it already');
    }
    if (isProbe) probing.add(key);
    try {
      const answer = await read();
      timeouts.delete(key);
      return answer;
    } catch (error) {
      if (error instanceof TimeoutError) timeouts.set(key, countOf(key) + 1);
      throw error;
    } finally {
      if (isProbe) probing.delete(key);
    }
  };
}
