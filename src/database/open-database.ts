import { existsSync } from 'node:fs';
import type { CompiledQuery, Kysely, RawBuilder } from 'kysely';
import { createMutex } from '../jobs/mutex.ts';
import type { Connections } from './connections.ts';
import type { Database, DataPlace, RunTransaction } from './database.ts';
import { DatabaseBusyError } from './database-errors.ts';
import { migrate } from './migrate.ts';
import { retryWhileLocked } from './retry-while-locked.ts';
import { connectToSqlite, sqliteFile } from './sqlite.ts';
import type { Tables } from './tables.ts';

/** A database, for whoever opened it. */
export interface OpenDatabase extends Database {
  /** Where it is, for messages. */
  location: string;
  /** Lets the transactions under way finish, and refuses new ones. */
  close(): Promise<void>;
}

interface DatabaseOptions extends Pick<DataPlace, 'databaseUrl'> {
  lockTimeoutMs?: number;
}

/** Whether `openDatabase` would find a database, and not create one. */
export function databaseExists({ dataDirectory, databaseUrl }: DataPlace): boolean {
  return Boolean(databaseUrl) || existsSync(sqliteFile(dataDirectory));
}

async function connect(dataDirectory: string, databaseUrl?: string): Promise<Connections> {
  if (!databaseUrl) return connectToSqlite(dataDirectory);
  const { connectToPostgres } = await import('./postgres.ts');
  return connectToPostgres(databaseUrl);
}

/** Opens a shop's database, creating its tables or bringing them up to date. */
export async function openDatabase(
  dataDirectory: string,
  { databaseUrl, lockTimeoutMs = 15_000 }: DatabaseOptions = {},
): Promise<OpenDatabase> {
  const connections = await retryWhileLocked(
    () => connect(dataDirectory, databaseUrl),
    lockTimeoutMs,
  );
  const { kind, location } = connections;
  const running = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function tracked<Result>(run: () => Promise<Result>): Promise<Result> {
    if (closing) throw new Error(`${location}: the database has been closed.`);
    const result = run();
    running.add(result);
    return result.finally(() => running.delete(result));
  }

  const { reader, writer } = connections;
  const write = serializeWrites(writer, lockTimeoutMs);
  const compiled = new WeakMap<object, CompiledQuery>();

  async function peek<Row>(query: RawBuilder<Row>): Promise<Row[]> {
    const statement = compiled.get(query) ?? query.compile(reader);
    compiled.set(query, statement);
    return (await reader.executeQuery<Row>(statement)).rows;
  }

  const database: OpenDatabase = {
    kind,
    location,
    read: (work) => tracked(() => reader.transaction().execute(work)),
    peek: (query) => tracked(() => peek(query)),
    write: (work) => tracked(() => write(work)),
    close: () => (closing ??= Promise.allSettled(running).then(() => connections.close())),
  };
  try {
    await migrate(database, location);
  } catch (error) {
    await database.close();
    throw error;
  }
  return database;
}

/** Opens a shop's database, runs `work` with it, and closes it. */
export async function withOpenDatabase<Result>(
  { dataDirectory, databaseUrl }: DataPlace,
  work: (database: OpenDatabase) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(dataDirectory, { databaseUrl });
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

/** Writers queue here first, so that only one of each process at a time waits for the lock. */
function serializeWrites(writer: Kysely<Tables>, timeoutMs: number): RunTransaction {
  const mutex = createMutex();
  return (work) => {
    const deadline = Date.now() + timeoutMs;
    return mutex('', async () => {
      const remainingMs = deadline - Date.now();
      // Whoever asked has given up by now, and must not be surprised later.
      if (timeoutMs > 0 && remainingMs < 0) throw new DatabaseBusyError();
      return retryWhileLocked(() => writer.transaction().execute(work), remainingMs);
    });
  };
}
