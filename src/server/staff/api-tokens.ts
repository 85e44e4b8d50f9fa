// A script's way to the admin API. Only the command line makes one, so no token can make another.
import { randomBytes, randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Role, Staff } from '../../admin-api/admin-api.ts';
import { digestOf, revokeSubject } from '../../auth/tokens.ts';
import type { Database } from '../../database/database.ts';
import type { Queries } from '../../database/tables.ts';
import { didYouMean } from '../../plugin/did-you-mean.ts';
import { parseInput, wholeNumber } from '../http/parse-input.ts';

/** Tells Awning's tokens from others, for the server and for scanners of leaked secrets. */
export const TOKEN_PREFIX = 'awning_';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A use is noted this often at most, so that a script's reads do not all become writes. */
const NOTE_USE_EVERY_MS = 60_000;

/** All that can be told of a token once it has been made. */
export interface ApiToken {
  id: string;
  name: string;
  role: Role;
  createdAt: string;
  expiresAt: string;
  lastUsedAt: string | null;
}

const requestSchema = z.object({
  name: z
    .string()
    .regex(/^[\w.-]{1,64}$/, 'must have 1 to 64 letters, digits, dots, dashes or underscores'),
  role: z.enum(['designer', 'publisher'], 'must be designer or publisher'),
  days: wholeNumber(1, 730),
});

function selectTokens(db: Queries) {
  return db
    .selectFrom('api_tokens')
    .select(['id', 'name', 'role'])
    .select(['created_at as createdAt', 'expires_at as expiresAt', 'last_used_at as lastUsedAt']);
}

/** Makes a token. Its `secret` cannot be read back later. */
export async function createApiToken(
  db: Queries,
  request: { name: string; role?: string; days: string },
): Promise<{ token: ApiToken; secret: string }> {
  const { name, role, days } = parseInput(requestSchema, request);
  const named = selectTokens(db).where('name', '=', name);
  if (await named.executeTakeFirst()) {
    throw new Error(`There is a token named "${name}" already. Revoke it, or use another name.`);
  }
  const secret = TOKEN_PREFIX + randomBytes(32).toString('base64url');
  const now = Date.now();
  await db
    .insertInto('api_tokens')
    .values({
      id: randomUUID(),
      name,
      role,
      digest: digestOf(secret),
      created_at: new Date(now).toISOString(),
      expires_at: new Date(now + days * DAY_MS).toISOString(),
    })
    .execute();
  return { token: await named.executeTakeFirstOrThrow(), secret };
}

/** Every token by name, expired ones too. */
export function listApiTokens(db: Queries): Promise<ApiToken[]> {
  return selectTokens(db).orderBy('name').execute();
}

/** Ends a token, and the preview links that it has made. */
export async function revokeApiToken(db: Queries, name: string): Promise<ApiToken> {
  const tokens = await listApiTokens(db);
  const token = tokens.find((each) => each.name === name);
  if (!token) {
    const names = tokens.map((each) => each.name);
    throw new Error(`There is no token named "${name}".${didYouMean(name, names)}`);
  }
  await db.deleteFrom('api_tokens').where('id', '=', token.id).execute();
  await revokeSubject(db, token.id);
  return token;
}

/** The token with this secret, while it lasts. */
export function findApiToken(db: Queries, secret: string): Promise<ApiToken | undefined> {
  return selectTokens(db)
    .where('digest', '=', digestOf(secret))
    .where('expires_at', '>', new Date().toISOString())
    .executeTakeFirst();
}

/** Keeps a token's last use right to the minute. */
export async function noteUse(database: Database, { id, lastUsedAt }: ApiToken): Promise<void> {
  if (lastUsedAt && Date.now() - Date.parse(lastUsedAt) < NOTE_USE_EVERY_MS) return;
  const used = { last_used_at: new Date().toISOString() };
  await database.write((db) =>
    db.updateTable('api_tokens').set(used).where('id', '=', id).execute(),
  );
}

/** Who a token is to the admin API, and so in the history. */
export function actorOf({ id, name, role }: ApiToken): Staff {
  return { id, name: `${name} (API token)`, email: '', role };
}
