import type { Staff } from '../../admin-api/admin-api.ts';
import { revokeSubject } from '../../auth/tokens.ts';
import type { Queries } from '../../database/tables.ts';
import { didYouMean } from '../../plugin/did-you-mean.ts';

/** A member of staff, with the ways in that they have. */
export interface Member extends Staff {
  hasPassword: boolean;
  /** The OpenID providers that they have signed in with. */
  issuers: string[];
}

/** All staff, by address. */
export async function listStaff(db: Queries): Promise<Member[]> {
  const rows = await db.selectFrom('staff').selectAll().orderBy('email').execute();
  const identities = await db.selectFrom('staff_identities').selectAll().execute();
  return rows.map(({ password_hash, ...staff }) => ({
    ...staff,
    hasPassword: password_hash !== null,
    issuers: identities.filter(({ staff_id }) => staff_id === staff.id).map(({ issuer }) => issuer),
  }));
}

/** Removes an account, with its sessions, its setup link and its preview links. */
export async function removeStaff(db: Queries, address: string): Promise<Member> {
  const email = address.trim().toLowerCase();
  const members = await listStaff(db);
  const member = members.find((each) => each.email === email);
  if (!member) {
    const emails = members.map((each) => each.email);
    throw new Error(`${email} has no account.${didYouMean(email, emails)}`);
  }
  if (member.role === 'owner' && members.filter(({ role }) => role === 'owner').length === 1) {
    throw new Error(`${email} is the only owner. Add another first, with "--role owner".`);
  }
  await db.deleteFrom('staff').where('id', '=', member.id).execute();
  await revokeSubject(db, member.id);
  return member;
}
