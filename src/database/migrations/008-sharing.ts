import type { SchemaModule } from 'kysely';
import { primaryKey, required } from './constraints.ts';

/** What processes with no disk in common share: media files, and a back end's notes. */
export async function createSharing(schema: SchemaModule): Promise<void> {
  const statements = [
    schema
      .createTable('media_files')
      .addColumn('name', 'text', primaryKey)
      .addColumn('bytes', 'blob', required),

    schema
      .createTable('backend_storage')
      .addColumn('digest', 'text', primaryKey)
      .addColumn('value_json', 'text', required)
      .addColumn('expires_at', 'text', required),
    schema.createIndex('backend_storage_by_expiry').on('backend_storage').column('expires_at'),

    schema.createIndex('carts_by_update').on('carts').column('updated_at'),
  ];
  for (const statement of statements) await statement.execute();
}
