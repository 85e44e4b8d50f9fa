import { z } from 'zod';
import type { Staff } from '../../admin-api/admin-api.ts';
import { hashPassword } from '../../auth/passwords.ts';
import type { Database } from '../../database/database.ts';
import type { Queries } from '../../database/tables.ts';
import { parseInput } from '../http/parse-input.ts';
import { accountShape, addStaff, findStaff, ROLES, updateStaff } from './accounts.ts';
import { forgetIdentities } from './openid/identities.ts';
import { inviteStaff, setPassword } from './setup-links.ts';

const enrolmentSchema = z
  .object({ ...accountShape, role: z.enum(ROLES), reset: z.boolean() })
  .partial()
  .required({ email: true });

type Enrolment = z.infer<typeof enrolmentSchema>;

/** Adds or resets an account, for `awning user add`. With no password it gives a link's path. */
export async function enrol(
  database: Database,
  request: Enrolment,
): Promise<{ user: Staff; setupPath?: string }> {
  const enrolment = parseInput(enrolmentSchema, request);
  const hash = enrolment.password ? await hashPassword(enrolment.password) : null;
  return database.write(async (db) => {
    const user = await saveAccount(db, enrolment);
    await setPassword(db, user, hash);
    await forgetIdentities(db, user);
    return hash ? { user } : { user, setupPath: await inviteStaff(db, user) };
  });
}

async function saveAccount(db: Queries, { email, name, role, reset }: Enrolment): Promise<Staff> {
  const known = await findStaff(db, 'email', email);
  if (known && reset) {
    return updateStaff(db, { ...known, name: name ?? known.name, role: role ?? known.role });
  }
  if (known) throw new Error(`${email} has an account already. Add --reset for a new password.`);
  if (reset) throw new Error(`${email} has no account. Leave --reset out to add one.`);
  if (!role) throw new Error(`Give --role, one of ${ROLES.join(', ')}.`);
  return addStaff(db, { email, name: name ?? email.replace(/@.*/, ''), role });
}
