import type { Database } from '../database/database.ts';
import { dataPlace } from './workspace.ts';

/** Opens the workspace's database, runs `work` with it, and closes it. */
export async function withDatabase<Result>(
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  // Loaded here, so that commands with no use for the driver start without it.
  const { withOpenDatabase } = await import('../database/open-database.ts');
  return withOpenDatabase(dataPlace(), work);
}
