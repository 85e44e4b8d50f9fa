import type { Database } from '../database/database.ts';
import { dataPlace } from './workspace.ts';

/** Lends the workspace's database to `work`. */
export async function withDatabase<Result>(
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  // Loaded here, so that commands with no use for the driver start without it.
  const { withOpenDatabase } = await import('../database/open-database.ts');
  return withOpenDatabase(dataPlace(), work);
}
