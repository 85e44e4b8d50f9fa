import { sql, type SchemaModule } from 'kysely';
import type { DatabaseKind } from '../database.ts';
import type { Queries } from '../tables.ts';
import { primaryKey, required } from './constraints.ts';

const SELLS_OUT_OR_RETURNS = sql`(
  (coalesce(old.stock, 1) > 0 or old.backorder = 1)
    <> (coalesce(new.stock, 1) > 0 or new.backorder = 1)
)`;

const LOG_PRODUCT = sql`
  insert into catalog_changes (product_id, version)
  values (new.product_id, (select coalesce(max(version), 0) + 1 from catalog_changes))
  on conflict (product_id) do update set version = excluded.version;`;

/** The database logs a product when a SKU of it sells out or comes back, whoever wrote. */
const TRIGGERS = {
  sqlite: [
    sql`create trigger log_sell_outs after update of stock, backorder on skus
      when ${SELLS_OUT_OR_RETURNS} begin ${LOG_PRODUCT} end`,
  ],
  postgres: [
    sql`create function log_sell_out() returns trigger language plpgsql
      as $$ begin ${LOG_PRODUCT} return null; end $$`,
    sql`create trigger log_sell_outs after update of stock, backorder on skus
      for each row when ${SELLS_OUT_OR_RETURNS} execute function log_sell_out()`,
  ],
};

/** The log by which each process keeps its search index up to date. */
export async function createSearch(
  schema: SchemaModule,
  db: Queries,
  kind: DatabaseKind,
): Promise<void> {
  const statements = [
    schema
      .createTable('catalog_changes')
      .addColumn('product_id', 'text', primaryKey)
      .addColumn('version', 'integer', required),
    schema.createIndex('catalog_changes_by_version').on('catalog_changes').column('version'),
    schema.createIndex('product_phrases_by_key').on('product_phrases').columns(['key', 'locale']),
  ];
  for (const statement of statements) await statement.execute();
  for (const statement of TRIGGERS[kind]) await statement.execute(db);
}
