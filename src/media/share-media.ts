// A shop on PostgreSQL may run on machines with no disk in common. Its media files are therefore
// kept in the database, and each machine's media folder is a cache of them.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Database } from '../database/database.ts';
import { mediaDirectory, storeMediaFile } from '../database/media-table.ts';
import { MEDIA_PATH } from './media-files.ts';
import { writeAtomically } from './write-atomically.ts';

/** Lets every machine serve files that `saveMedia` has stored. Call it before anything names them. */
export async function shareMedia(
  database: Database,
  dataDirectory: string,
  urls: string[],
): Promise<void> {
  if (database.kind === 'sqlite') return;
  // One transaction for each file, so that shoppers' writes can run in between.
  for (const url of urls) {
    const name = url.slice(MEDIA_PATH.length + 1);
    await database.write((db) => storeMediaFile(db, dataDirectory, name));
  }
}

/** Brings a file into the media folder, if it is missing there and the database has it. */
export async function fetchMedia(
  database: Database,
  dataDirectory: string,
  name: string,
): Promise<void> {
  const file = path.join(mediaDirectory(dataDirectory), name);
  // A name could lead out of the folder only in a backup that somebody had tampered with.
  if (/(^|[/\\])\./.test(name) || existsSync(file)) return;
  const row = await database.read((db) =>
    db.selectFrom('media_files').select('bytes').where('name', '=', name).executeTakeFirst(),
  );
  if (row) await writeAtomically(file, new Uint8Array(row.bytes));
}
