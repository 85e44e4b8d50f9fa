// Counts attempts in the database, so that a limit holds across processes and restarts.
import type { Queries } from '../database/tables.ts';
import { digestOf } from './tokens.ts';

/** How often something may be tried. The window opens with the first attempt. */
export interface Limit {
  /** Names what is tried, and by whom. Only its digest is stored. */
  key: string;
  attempts: number;
  windowMs: number;
}

/**
 * Counts an attempt against every limit and resolves to 0, or else to the milliseconds until one is
 * allowed. Call it before the attempt, or parallel ones would all pass.
 */
export async function takeAttempt(db: Queries, limits: Limit[]): Promise<number> {
  const now = Date.now();
  await db.deleteFrom('attempts').where('ends_at', '<=', new Date(now).toISOString()).execute();
  const exhausted = await db
    .selectFrom('attempts')
    .select('ends_at')
    .where((eb) =>
      eb.or(
        limits.map(({ key, attempts }) =>
          eb.and([eb('digest', '=', digestOf(key)), eb('count', '>=', attempts)]),
        ),
      ),
    )
    .orderBy('ends_at', 'desc')
    .executeTakeFirst();
  if (exhausted) return Date.parse(exhausted.ends_at) - now;

  const firstAttempts = limits.map(({ key, windowMs }) => ({
    digest: digestOf(key),
    count: 1,
    ends_at: new Date(now + windowMs).toISOString(),
  }));
  await db
    .insertInto('attempts')
    .values(firstAttempts)
    .onConflict((conflict) =>
      conflict.column('digest').doUpdateSet((eb) => ({ count: eb('attempts.count', '+', 1) })),
    )
    .execute();
  return 0;
}

/** Takes back an attempt that has succeeded, so that only failures count. */
export async function refundAttempt(db: Queries, limits: Limit[]): Promise<void> {
  const digests = limits.map(({ key }) => digestOf(key));
  await db
    .updateTable('attempts')
    .set((eb) => ({ count: eb('count', '-', 1) }))
    .where('digest', 'in', digests)
    .execute();
}
