import type { Kysely } from 'kysely';
import type { DatabaseKind } from './database.ts';
import type { Tables } from './tables.ts';

/** The two ways into a database. A writer that waits or works never holds up the reader. */
export interface Connections {
  kind: DatabaseKind;
  /** Where the database is, for messages. It holds no password. */
  location: string;
  /** A transaction sees one snapshot. */
  reader: Kysely<Tables>;
  /** A transaction excludes all other writers, or fails at its start with `DatabaseBusyError`. */
  writer: Kysely<Tables>;
  close(): Promise<void>;
}
