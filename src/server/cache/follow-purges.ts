import type { Logger } from '../../commerce/backend.ts';
import type { Database } from '../../database/database.ts';
import { readPurges, readPurgeVersion } from '../../database/purges.ts';
import { createTurns } from '../../database/turns.ts';
import { withTimeout } from '../with-timeout.ts';

const POLL_MS = 250;

/** Hears of the purges that any process logs. */
export interface PurgeFollower {
  /** Notes that this process may have logged one just now. */
  expect: () => void;
  /** If one is expected, a wait for it, so that whoever made a change sees it at once. */
  expected(): Promise<void> | undefined;
  stop(): Promise<void>;
}

/** Polls the database's log. What is logged while the database is away is heard afterwards. */
export async function followPurges(
  database: Database,
  hear: (tags: string[]) => void,
  logger: Logger,
): Promise<PurgeFollower> {
  const inTurn = createTurns();
  const state = { isFailing: false, isStopped: false, isExpected: false };
  let version = await database.read(readPurgeVersion);
  let wait: Promise<void> | undefined;

  async function catchUp(): Promise<void> {
    if (state.isStopped) return;
    try {
      const purges = await database.read((db) => readPurges(db, version));
      version = purges.version;
      state.isFailing = false;
      if (purges.tags.length > 0) hear(purges.tags);
    } catch (error) {
      if (!state.isFailing) logger.error({ err: error }, 'Cannot read what has been purged.');
      state.isFailing = true;
    }
  }

  const timer = setTimeout(() => {
    void inTurn('', catchUp).then(() => state.isStopped || timer.refresh());
  }, POLL_MS).unref();

  return {
    expect: () => void (state.isExpected = true),
    expected() {
      if (!state.isExpected || state.isFailing) return wait;
      state.isExpected = false;
      // A database that hangs must not hold up pages that need nothing of it.
      const own: Promise<void> = withTimeout(inTurn('', catchUp), POLL_MS, () => new Error('Late.'))
        .catch(() => {})
        .finally(() => wait === own && (wait = undefined));
      return (wait = own);
    },
    stop() {
      state.isStopped = true;
      clearTimeout(timer);
      return inTurn('', catchUp);
    },
  };
}
