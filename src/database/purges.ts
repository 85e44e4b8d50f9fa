// Writes run one at a time, so versions increase in commit order.
import type { Queries } from './tables.ts';

/** Has every process drop the pages with these tags if, and only if, this transaction commits. */
export async function logPurge(db: Queries, tags: string[]): Promise<void> {
  const change = { version: (await readPurgeVersion(db)) + 1, purged_at: new Date().toISOString() };
  for (const tag of new Set(tags)) {
    await db
      .insertInto('purges')
      .values({ tag, ...change })
      .onConflict((conflict) => conflict.column('tag').doUpdateSet(change))
      .execute();
  }
}

/** The version of the last purge, or 0. */
export async function readPurgeVersion(db: Queries): Promise<number> {
  const newestFirst = db.selectFrom('purges').select('version').orderBy('version', 'desc');
  return (await newestFirst.limit(1).executeTakeFirst())?.version ?? 0;
}

/** The tags that have been purged after a version, and the newest version. */
export async function readPurges(
  db: Queries,
  since: number,
): Promise<{ version: number; tags: string[] }> {
  const rows = await db
    .selectFrom('purges')
    .select(['tag', 'version'])
    .where('version', '>', since)
    .orderBy('version')
    .execute();
  return { version: rows.at(-1)?.version ?? since, tags: rows.map(({ tag }) => tag) };
}
