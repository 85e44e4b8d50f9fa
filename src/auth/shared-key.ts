import { randomBytes } from 'node:crypto';
import type { Database } from '../database/database.ts';
import type { Queries } from '../database/tables.ts';

/** A random key that is made on first use, and is the same for every process of the shop. */
export async function sharedKey(database: Database, name: string): Promise<string> {
  const find = async (db: Queries): Promise<string | undefined> =>
    (await db.selectFrom('keys').select('value').where('name', '=', name).executeTakeFirst())
      ?.value;

  async function create(db: Queries): Promise<string> {
    const value = randomBytes(32).toString('base64url');
    await db.insertInto('keys').values({ name, value }).execute();
    return value;
  }
  return (
    (await database.read(find)) ?? database.write(async (db) => (await find(db)) ?? create(db))
  );
}
