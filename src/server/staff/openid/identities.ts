import type { SignInRefusal, Staff } from '../../../admin-api/admin-api.ts';
import type { Queries } from '../../../database/tables.ts';
import { accountShape, findStaff } from '../accounts.ts';

/** Who a provider says that someone is. */
export interface Identity {
  issuer: string;
  /** The provider's id for them. Unlike an address, it is never given to anyone else. */
  subject: string;
  verifiedEmail: string | null;
}

/**
 * The member of staff that an identity is. The address decides only the first time, so whoever
 * takes it over later does not get the account with it.
 */
export async function admit(db: Queries, identity: Identity): Promise<Staff | SignInRefusal> {
  const { issuer, subject, verifiedEmail } = identity;
  const atIssuer = db
    .selectFrom('staff_identities')
    .select('staff_id')
    .where('issuer', '=', issuer);
  const bound = await atIssuer.where('subject', '=', subject).executeTakeFirst();
  if (bound) return (await findStaff(db, 'id', bound.staff_id)) ?? 'notStaff';

  if (verifiedEmail === null) return 'unverified';
  const staff = await findByAddress(db, verifiedEmail);
  if (!staff) return 'notStaff';
  if (await atIssuer.where('staff_id', '=', staff.id).executeTakeFirst()) return 'otherIdentity';
  await db.insertInto('staff_identities').values({ issuer, subject, staff_id: staff.id }).execute();
  return staff;
}

async function findByAddress(db: Queries, address: string): Promise<Staff | undefined> {
  const email = accountShape.email.safeParse(address).data;
  // Lowering other letters can make it someone else's address: the Kelvin sign becomes a "k".
  const isSame = email === address.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return email && isSame ? findStaff(db, 'email', email) : undefined;
}

/** Lets the next sign-in with this account's address decide anew who it belongs to. */
export async function forgetIdentities(db: Queries, { id }: Staff): Promise<void> {
  await db.deleteFrom('staff_identities').where('staff_id', '=', id).execute();
}
