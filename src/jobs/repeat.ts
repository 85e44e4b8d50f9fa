import type { Logger } from '../commerce/backend.ts';

const FIRST_RUN_MS = 1000;

/** How often a process polls the database for what the other processes have done. */
export const POLL_MS = 250;

/** A piece of background work. It resolves to true if there may be more to do right away. */
export type Job = () => Promise<boolean | void>;

/** A job that is being repeated. */
export interface RepeatedJob {
  /** Runs it now, after any run that is under way. It never rejects. */
  runNow: () => Promise<void>;
  /** Whether the last run failed. */
  isFailing: () => boolean;
  /** Resolves when the run that is under way has ended. */
  stop: () => Promise<void>;
}

interface RepeatOptions {
  /** The pause between two runs. The first comes within a second, however long this is. */
  intervalMs: number;
  /** Logged for the first of several failures in a row. */
  failureMessage: string;
  logger: Logger;
}

/** Runs a job again and again, never twice at once. It does not keep the process alive. */
export function repeat(job: Job, options: RepeatOptions): RepeatedJob {
  const { intervalMs, failureMessage, logger } = options;
  const state = { isStopped: false, isFailing: false };
  let lastRun = Promise.resolve();

  async function run(): Promise<void> {
    try {
      // SQLite never yields by itself, and a long queue must not keep requests waiting.
      while (!state.isStopped && (await job())) await new Promise(setImmediate);
      state.isFailing = false;
    } catch (error) {
      if (!state.isFailing) logger.error({ err: error }, failureMessage);
      state.isFailing = true;
    }
  }

  // In order, so that what an older run found never replaces what a newer one did.
  const runNow = (): Promise<void> => (lastRun = lastRun.then(run));

  async function runAndSchedule(): Promise<void> {
    await runNow();
    if (!state.isStopped) timer = schedule(intervalMs);
  }

  const schedule = (ms: number) => setTimeout(() => void runAndSchedule(), ms).unref();
  let timer = schedule(Math.min(intervalMs, FIRST_RUN_MS));

  return {
    runNow,
    isFailing: () => state.isFailing,
    stop() {
      state.isStopped = true;
      clearTimeout(timer);
      return lastRun;
    },
  };
}
