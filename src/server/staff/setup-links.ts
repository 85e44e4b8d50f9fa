// A one-time link lets its holder choose a password: for a given account, or as the first owner.
import type { Staff } from '../../admin-api/admin-api.ts';
import { hashPassword } from '../../auth/passwords.ts';
import { findToken, issueToken, revokeGrant } from '../../auth/tokens.ts';
import type { Database } from '../../database/database.ts';
import type { Queries } from '../../database/tables.ts';
import { HttpError } from '../http/http-error.ts';
import { addStaff, findStaff, hasOwner, updateStaff } from './accounts.ts';
import { endSessions, startSession, type Session } from './sessions.ts';

const PURPOSE = 'staff setup';
const FIRST_OWNER = 'first owner';
const LINK_MS = 3 * 24 * 60 * 60 * 1000;

interface Setup {
  token: string;
  name: string;
  /** Only the first owner chooses it. */
  email: string;
  /** There is none where password sign-in is off. */
  password?: string;
}

async function issueLink(db: Queries, subject: string): Promise<string> {
  const { token } = await issueToken(db, { purpose: PURPOSE, subject }, LINK_MS);
  return `/design?setup=${token}`;
}

/** The path of a link that makes the owner, unless there is one. */
export async function inviteFirstOwner(database: Database): Promise<string | undefined> {
  if (await database.read(hasOwner)) return undefined;
  // Earlier links stay good, since each of several servers prints its own.
  return database.write((db) => issueLink(db, FIRST_OWNER));
}

/** The path of a link that sets this account's password. */
export function inviteStaff(db: Queries, { id }: Staff): Promise<string> {
  return issueLink(db, id);
}

/** Whom a link is for: null for the first owner. It refuses one that is spent or expired. */
export async function readSetupLink(db: Queries, token: string): Promise<Staff | null> {
  const subject = (await findToken(db, PURPOSE, token))?.subject;
  if (subject === FIRST_OWNER && !(await hasOwner(db))) return null;
  const staff = subject && (await findStaff(db, 'id', subject));
  if (staff) return staff;
  throw new HttpError(404, 'LINK_EXPIRED', 'This link has been used, or has expired.');
}

/** Spends a link, and signs its holder in if they have chosen a password. */
export async function completeSetup(
  database: Database,
  setup: Setup,
): Promise<Session | undefined> {
  const { token, name, password } = setup;
  // Hashing is costly, and is not done for just anyone.
  await database.read((db) => readSetupLink(db, token));
  const hash = password === undefined ? null : await hashPassword(password);
  return database.write(async (db) => {
    const invited = await readSetupLink(db, token);
    const staff = await (invited ? updateStaff(db, { ...invited, name }) : addOwner(db, setup));
    await setPassword(db, staff, hash);
    return hash ? startSession(db, staff, 'passwords') : undefined;
  });
}

async function addOwner(db: Queries, { email, name }: Setup): Promise<Staff> {
  if (await findStaff(db, 'email', email)) {
    throw new HttpError(
      409,
      'EMAIL_TAKEN',
      `${email} has an account already. Use another address.`,
    );
  }
  return addStaff(db, { email, name, role: 'owner' });
}

/** Sets a password or takes it away, and ends the account's links and sessions. */
export async function setPassword(db: Queries, staff: Staff, hash: string | null): Promise<void> {
  await db.updateTable('staff').set({ password_hash: hash }).where('id', '=', staff.id).execute();
  await revokeGrant(db, { purpose: PURPOSE, subject: staff.id });
  if (staff.role === 'owner') await revokeGrant(db, { purpose: PURPOSE, subject: FIRST_OWNER });
  await endSessions(db, staff);
}
