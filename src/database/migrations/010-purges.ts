import type { SchemaModule } from 'kysely';
import { primaryKey, required } from './constraints.ts';

/** The log by which each process learns which of its cached pages are out of date. */
export async function createPurges(schema: SchemaModule): Promise<void> {
  await schema
    .createTable('purges')
    .addColumn('tag', 'text', primaryKey)
    .addColumn('version', 'integer', required)
    .addColumn('purged_at', 'text', required)
    .execute();
  await schema.createIndex('purges_by_version').on('purges').column('version').execute();
}
