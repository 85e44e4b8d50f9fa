import type { SchemaModule } from 'kysely';
import { ownedBy, primaryKey, required } from './constraints.ts';

/** The ways to the admin API other than a password: an OpenID provider, and API tokens. */
export async function createStaffAccess(schema: SchemaModule): Promise<void> {
  await schema
    .createTable('staff_identities')
    .addColumn('issuer', 'text', required)
    .addColumn('subject', 'text', required)
    .addColumn('staff_id', 'text', ownedBy('staff.id'))
    .addPrimaryKeyConstraint('staff_identities_key', ['issuer', 'subject'])
    .addUniqueConstraint('staff_identities_one_each', ['staff_id', 'issuer'])
    .execute();

  await schema
    .createTable('api_tokens')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('digest', 'text', (column) => column.notNull().unique())
    .addColumn('role', 'text', required)
    .addColumn('created_at', 'text', required)
    .addColumn('expires_at', 'text', required)
    .addColumn('last_used_at', 'text')
    .execute();
}
