import type { Logger } from '../commerce/backend.ts';

/** How often a process looks for what the others have done. */
export const POLL_MS = 250;

/** Looks at the database again and again. */
export interface Poll {
  /** Looks now, after any look that is under way. It never rejects. */
  refresh: () => Promise<void>;
  /** Whether the last look failed. */
  isFailing: () => boolean;
  /** Resolves when the look that is under way has ended. */
  stop: () => Promise<void>;
}

/** Calls `look` four times a second. Of failures in a row, the first is logged with the message. */
export function poll(look: () => Promise<void>, message: string, logger: Logger): Poll {
  let turn = Promise.resolve();
  let isFailing = false;
  let isStopped = false;

  async function tryToLook(): Promise<void> {
    if (isStopped) return;
    try {
      await look();
      isFailing = false;
    } catch (error) {
      if (!isFailing) logger.error({ err: error }, message);
      isFailing = true;
    }
  }

  // One at a time, so that what an older look found never replaces what a newer one did.
  const refresh = (): Promise<void> => (turn = turn.then(tryToLook));
  const timer = setTimeout(() => {
    void refresh().then(() => isStopped || timer.refresh());
  }, POLL_MS).unref();

  return {
    refresh,
    isFailing: () => isFailing,
    stop() {
      isStopped = true;
      clearTimeout(timer);
      return turn;
    },
  };
}
