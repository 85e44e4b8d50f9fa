import { TimeoutError } from '../server/services/service-errors.ts';

/** Rejects once the time is up or the caller has left, and tells `work` to stop. */
export async function withinTime<Outcome>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Outcome>,
  caller?: AbortSignal,
): Promise<Outcome> {
  caller?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  // The work may be waiting for something that others share, and that goes on without it.
  const stopped = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  const leave = (): void => controller.abort();
  caller?.addEventListener('abort', leave);
  const timer = setTimeout(() => controller.abort(new TimeoutError(timeoutMs)), timeoutMs);
  try {
    return await Promise.race([stopped, work(signal)]);
  } finally {
    clearTimeout(timer);
    caller?.removeEventListener('abort', leave);
  }
}
