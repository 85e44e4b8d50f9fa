import type { Transport } from '../store/transport.ts';

/**
 * Call it before asking the server something. The function that it gives tells, later, whether the
 * answer still holds: whether this tab has had no change under way at any time since.
 */
export type WatchChanges = () => () => boolean;

/** Counts the requests of a transport that may change something. */
export function countChanges(inner: Transport): {
  transport: Transport;
  watchChanges: WatchChanges;
} {
  let started = 0;
  let ended = 0;
  return {
    transport(request, signal) {
      if ((request.method ?? 'GET') === 'GET') return inner(request, signal);
      started++;
      return inner(request, signal).finally(() => ended++);
    },
    watchChanges() {
      const endedBefore = ended;
      return () => started === endedBefore;
    },
  };
}
