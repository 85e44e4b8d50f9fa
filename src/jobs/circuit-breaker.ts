/** After this many time-outs in a row, the other side counts as stalled. */
const MAX_TIMEOUTS = 5;

/** What a failed call shows: that the other side is stalled, that it is alive, or neither. */
export type FailureKind = 'timeout' | 'response' | 'inconclusive';

/** Runs a call, or rejects at once. */
export type CircuitBreaker = <Result>(
  call: () => Promise<Result>,
  kindOf: (error: unknown) => FailureKind,
) => Promise<Result>;

/**
 * Keeps calls from piling up behind something that has stalled. One call at a time finds out
 * whether it is back, and the others are rejected with the error from `refusal`.
 */
export function createCircuitBreaker(refusal: (timeouts: number) => Error): CircuitBreaker {
  let timeouts = 0;
  let running = 0;

  return async (call, kindOf) => {
    if (timeouts >= MAX_TIMEOUTS && running > 0) throw refusal(timeouts);
    running += 1;
    try {
      const result = await call();
      timeouts = 0;
      return result;
    } catch (error) {
      const kind = kindOf(error);
      if (kind === 'timeout') timeouts += 1;
      if (kind === 'response') timeouts = 0;
      throw error;
    } finally {
      running -= 1;
    }
  };
}
