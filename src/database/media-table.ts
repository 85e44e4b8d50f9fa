import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Queries } from './tables.ts';

/** The folder of a shop's own pictures and other files. */
export function mediaDirectory(dataDirectory: string): string {
  return path.join(dataDirectory, 'media');
}

/** Copies a file of the media folder into the database, unless that has one of its name. */
export async function storeMediaFile(
  db: Queries,
  dataDirectory: string,
  name: string,
): Promise<void> {
  const stored = db.selectFrom('media_files').select('name').where('name', '=', name);
  if (await stored.executeTakeFirst()) return;
  const bytes = await readFile(path.join(mediaDirectory(dataDirectory), name));
  await db.insertInto('media_files').values({ name, bytes }).execute();
}
