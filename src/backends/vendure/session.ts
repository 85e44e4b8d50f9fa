// A shopper's Vendure session. Its token is kept in Awning's database, and goes only to Vendure.
import { z } from 'zod';
import type { BackendStorage } from '../../commerce/backend.ts';
import type { ShopperContext } from '../../commerce/context.ts';
import { connect, type Connection, type Vendure } from './connection.ts';
import { callShopApi, unavailable } from './shop-api.ts';

/** As long as the shopper's cookie lasts. */
export const SESSION_MS = 90 * 24 * 60 * 60 * 1000;

const NO_BEARER = "Vendure sent no session token. Add 'bearer' to its authOptions.tokenMethod.";

/** Vendure hears of a guest only at the submit: it will not merge a cart that has a customer. */
export const contactSchema = z.object({
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
});

export type Contact = z.output<typeof contactSchema>;

const notesSchema = z.object({
  token: z.string().optional(),
  contact: contactSchema.optional(),
  /** The address that this browser has registered, and that Vendure wants confirmed. */
  unconfirmedEmail: z.string().optional(),
});

type Notes = z.output<typeof notesSchema>;

/** A connection as one shopper. */
export interface Session extends Connection {
  storage: BackendStorage;
  notes: Notes;
  /** Only for a session from `withLockedSession`. */
  note: (changes: Notes) => Promise<void>;
}

const keyOf = (shopperId: string): string => `vendure session ${shopperId}`;

/** The shopper's session, for reading. */
export async function readSession(vendure: Vendure, context: ShopperContext): Promise<Session> {
  const { settings, storage } = vendure;
  const key = keyOf(context.shopperId);
  const [connection, stored] = await Promise.all([connect(vendure, context), storage.get(key)]);
  const notes = notesSchema.parse(JSON.parse(stored ?? '{}'));

  async function note(changes: Notes): Promise<void> {
    await storage.set(key, JSON.stringify(Object.assign(notes, changes)), SESSION_MS);
  }

  return {
    ...connection,
    storage,
    notes,
    note,
    async call(operation, variables) {
      const caller = { ...connection.caller, token: notes.token };
      const { data, token } = await callShopApi(settings, caller, operation, variables);
      if (operation.document.startsWith('query')) return data;
      if (!token && !notes.token) throw unavailable(new Error(NO_BEARER));
      // Each change starts the session's lifetime again.
      await note({ token: token ?? notes.token });
      return data;
    },
  };
}

/** Runs `work` under a lock that all processes share, as Vendure loses concurrent changes. */
export async function withLockedSession<Result>(
  vendure: Vendure,
  context: ShopperContext,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  return vendure.storage.exclusive(keyOf(context.shopperId), async () =>
    work(await readSession(vendure, context)),
  );
}

export function saveSession({ storage }: Vendure, shopperId: string, notes: Notes): Promise<void> {
  return storage.set(keyOf(shopperId), JSON.stringify(notes), SESSION_MS);
}

export function forgetSession({ storage }: Vendure, shopperId: string): Promise<void> {
  return storage.delete(keyOf(shopperId));
}

/** The token of a call that must have opened a session. */
export function requireToken(token: string | undefined): string {
  if (token) return token;
  throw unavailable(new Error(NO_BEARER));
}
