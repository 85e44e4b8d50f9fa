import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Staff } from '../../admin-api/admin-api.ts';
import type { Queries } from '../../database/tables.ts';

/** Each may do all that those before it may. */
export const ROLES = ['designer', 'publisher', 'owner'] as const;

/** The rules for what a member of staff is called, and signs in with. */
export const accountShape = {
  email: z
    .string()
    .trim()
    .toLowerCase()
    .max(254)
    .regex(/^[^\s@\p{Cc}]+@[^\s@\p{Cc}]+$/u, 'must be an e-mail address'),
  name: z
    .string()
    .trim()
    .regex(/^\P{Cc}{1,100}$/u, 'must have 1 to 100 characters'),
  password: z
    .string()
    .min(8, 'must have at least 8 characters')
    .max(1000, 'must have at most 1,000 characters'),
};

/** The member of staff with this id, or this address. */
export function findStaff(
  db: Queries,
  by: 'id' | 'email',
  value: string,
): Promise<Staff | undefined> {
  return db
    .selectFrom('staff')
    .select(['id', 'email', 'name', 'role'])
    .where(by, '=', value)
    .executeTakeFirst();
}

/** Adds someone who has no password yet. */
export async function addStaff(db: Queries, details: Omit<Staff, 'id'>): Promise<Staff> {
  const staff = { id: randomUUID(), ...details };
  await db.insertInto('staff').values(staff).execute();
  return staff;
}

/** Stores a changed name or role. */
export async function updateStaff(db: Queries, staff: Staff): Promise<Staff> {
  const { id, name, role } = staff;
  await db.updateTable('staff').set({ name, role }).where('id', '=', id).execute();
  return staff;
}

/** Whether the shop has been set up. */
export async function hasOwner(db: Queries): Promise<boolean> {
  const owners = db.selectFrom('staff').select('id').where('role', '=', 'owner');
  return (await owners.executeTakeFirst()) !== undefined;
}
