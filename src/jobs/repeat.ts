import type { Logger } from '../commerce/backend.ts';

const FIRST_LOOK_MS = 1000;

/** Does one piece of background work, and tells whether there was any. */
export type Job = () => Promise<boolean>;

/** Does a chore whenever there is work for it. Gives a function that stops after the current piece. */
export function repeat(
  job: Job,
  name: string,
  logger: Logger,
  pauseMs = 1000,
): () => Promise<void> {
  const state = { isStopped: false, isFailing: false };
  let running = Promise.resolve();

  async function catchUp(): Promise<void> {
    try {
      // SQLite never yields by itself, and a long queue must not keep requests waiting.
      while (!state.isStopped && (await job())) await new Promise(setImmediate);
      state.isFailing = false;
    } catch (error) {
      if (!state.isFailing) logger.error({ err: error }, `Cannot ${name}.`);
      state.isFailing = true;
    }
    if (!state.isStopped) timer = lookIn(pauseMs);
  }

  const lookIn = (ms: number) => setTimeout(() => void (running = catchUp()), ms).unref();
  let timer = lookIn(Math.min(pauseMs, FIRST_LOOK_MS));
  return () => {
    state.isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
