import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { Queries, Tables } from '../database/tables.ts';
import type { CleanPicture } from './clean-picture.ts';
import { saveMedia } from './media-files.ts';

/** A picture in the media folder. */
export type SavedPicture = Pick<Tables['media'], 'url' | 'name' | 'width' | 'height'>;

/** Stores a picture under the name that it came with, and the extension of its real type. */
export async function savePicture(
  dataDirectory: string,
  fileName: string,
  { data, extension, width, height }: CleanPicture,
): Promise<SavedPicture> {
  const { base: name, name: stem } = path.win32.parse(fileName);
  const url = await saveMedia(dataDirectory, `${stem}.${extension}`, data);
  return { url, name, width, height };
}

/** Lists a picture in the library. The same one again keeps its alt text, and moves to the front. */
export function addToLibrary(db: Queries, picture: SavedPicture): Promise<Tables['media']> {
  const uploaded_at = new Date().toISOString();
  return db
    .insertInto('media')
    .values({ ...picture, id: randomUUID(), alt_json: '""', uploaded_at })
    .onConflict((conflict) => conflict.column('url').doUpdateSet({ uploaded_at }))
    .returningAll()
    .executeTakeFirstOrThrow();
}
