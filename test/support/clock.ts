const TIMERS =
  'hrtime nextTick performance queueMicrotask setImmediate clearImmediate setInterval clearInterval setTimeout clearTimeout';

/**
 * Sets `Date` for this test file, from where it runs on. Timers stay real, so a shop's background
 * jobs go on. `jest.useRealTimers()` sets it back.
 */
export function setClock(now: number) {
  jest.useFakeTimers({ now, advanceTimers: true, doNotFake: TIMERS.split(' ') });
}

/** Moves that clock on. */
export const travel = (ms: number) => setClock(Date.now() + ms);
