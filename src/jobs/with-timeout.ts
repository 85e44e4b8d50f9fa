interface TimeoutOptions {
  /** Makes the error for when the time is up. */
  error?: () => Error;
  /** Ends the wait early, as when the caller has left. */
  signal?: AbortSignal;
}

/**
 * Stops waiting for `work` after a time, and aborts the signal that it was given. Work that takes no
 * notice of the signal goes on, and its result is dropped.
 */
export function withTimeout<Result>(
  timeoutMs: number,
  work: (controller: { readonly signal: AbortSignal }) => Promise<Result>,
  { error = () => new Error(`No result within ${timeoutMs} ms.`), signal }: TimeoutOptions = {},
): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // A controller makes its signal on first use, so work that ignores it does not pay for one.
    const controller = new AbortController();
    const running = work(controller);

    const timer = setTimeout(() => stop(error()), timeoutMs);
    const leave = (): void => stop(signal?.reason);
    signal?.addEventListener('abort', leave);

    function cleanUp(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', leave);
    }
    function stop(reason: unknown): void {
      cleanUp();
      reject(reason);
      controller.abort(reason);
    }
    void running.then(resolve, reject).then(cleanUp);
  });
}
