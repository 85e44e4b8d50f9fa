import {
  ColumnDefinitionNode,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  sql,
  type DataTypeNode,
} from 'kysely';
import type { Connections } from './connections.ts';
import { createPostgresDriver, type PoolOptions } from './postgres-driver.ts';
import { withPsqlSslMode } from './postgres-tls.ts';
import type { Tables } from './tables.ts';

const READER: Omit<PoolOptions, 'url' | 'location'> = {
  size: 8,
  begin: "begin isolation level repeatable read read only; set local statement_timeout = '20s'",
  answerTimeoutMs: 25_000,
};

/**
 * One advisory lock runs writes one at a time, as in SQLite, so the same code is safe on both. Each
 * setting is local to the transaction, so a connection pooler does not disturb it. The idle timeout
 * takes the lock away from a process that has frozen or lost its network.
 */
const WRITER: typeof READER = {
  size: 2,
  begin: `
    begin isolation level read committed;
    set local lock_timeout = '1s';
    set local idle_in_transaction_session_timeout = '30s';
    select pg_advisory_xact_lock(hashtext('awning'), hashtext(current_schema()));
    set local lock_timeout = '20s';
    select current_setting('transaction_read_only') as read_only`,
  // The statements of a large import are the slowest.
  answerTimeoutMs: 120_000,
};

/** What a column of SQLite's holds, and how it sorts. */
const COLUMN_TYPES: Partial<Record<string, string>> = {
  integer: 'bigint',
  text: 'text collate "C"',
  blob: 'bytea',
};

class Compiler extends PostgresQueryCompiler {
  protected override visitDataType(node: DataTypeNode): void {
    const isColumn = this.parentNode !== undefined && ColumnDefinitionNode.is(this.parentNode);
    this.append((isColumn && COLUMN_TYPES[node.dataType]) || node.dataType);
  }
}

/** Connects to a PostgreSQL server, or rejects with a message that says what to fix. */
export async function connectToPostgres(url: string): Promise<Connections> {
  const location = describeUrl(url);
  const connect = (options: typeof READER) =>
    new Kysely<Tables>({
      dialect: {
        createAdapter: () => new PostgresAdapter(),
        createDriver: () =>
          createPostgresDriver({ ...options, url: withPsqlSslMode(url), location }),
        createIntrospector: (db) => new PostgresIntrospector(db),
        createQueryCompiler: () => new Compiler(),
      },
    });
  const [reader, writer] = [connect(READER), connect(WRITER)];
  async function close(): Promise<void> {
    await Promise.all([reader.destroy(), writer.destroy()]);
  }

  try {
    const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(reader);
    if (rows[0]?.server_encoding !== 'UTF8') {
      throw new Error(`${location}: is not in UTF-8. Make it with "createdb --encoding=UTF8".`);
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { kind: 'postgres', location, reader, writer, close };
}

function describeUrl(text: string): string {
  if (!/^postgres(ql)?:\/\//.test(text) || !URL.canParse(text)) {
    const example = 'postgres://user:password@127.0.0.1:5432/shop';
    throw new Error(
      `DATABASE_URL: must be a URL such as "${example}", with the password percent-encoded.`,
    );
  }
  const { host, pathname } = new URL(text);
  return `postgres://${host}${pathname}`;
}
