import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseBusyError } from './database-errors.ts';

const LONGEST_PAUSE_MS = 100;

/** Waits for a lock with timers, so that the event loop goes on meanwhile. */
export async function retryWhileLocked<Result>(
  attempt: () => Promise<Result>,
  timeoutMs: number,
): Promise<Result> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 2; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof DatabaseBusyError) || Date.now() >= deadline) throw error;
    }
    // The random part keeps two processes from colliding in step.
    await sleep(pause * (0.5 + Math.random() / 2));
  }
}
