import { z } from 'zod';
import type { MediaItem } from '../../admin-api/admin-api.ts';
import type { List } from '../../commerce/store-api.ts';
import type { Tables } from '../../database/tables.ts';
import { localizedSchema } from '../../layout/site-schema.ts';
import { cleanPicture, MAX_UPLOAD_BYTES, PictureError } from '../../media/clean-picture.ts';
import { addToLibrary, savePicture } from '../../media/media-library.ts';
import { shareMedia } from '../../media/share-media.ts';
import { HttpError } from '../http/http-error.ts';
import { idSchema, pagingShape } from '../http/parse-input.ts';
import { defineAdminRoute } from './route.ts';

function toMediaItem({ id, url, name, alt_json, width, height }: Tables['media']): MediaItem {
  return { id, url, name, alt: JSON.parse(alt_json), width, height };
}

function refuseUpload(error: unknown): never {
  if (!(error instanceof PictureError)) throw error;
  throw new HttpError(error.code === 'IMAGE_TOO_LARGE' ? 422 : 415, error.code, error.message);
}

const getMedia = defineAdminRoute({
  method: 'get',
  path: 'media',
  role: 'designer',
  input: z.object(pagingShape(250)),
  handle: ({ offset, limit }, { database }) =>
    database.read(async (db): Promise<List<MediaItem>> => {
      const media = db.selectFrom('media');
      const { count } = await media.select(db.fn.countAll().as('count')).executeTakeFirstOrThrow();
      const newestFirst = media.selectAll().orderBy('uploaded_at', 'desc').orderBy('id');
      const rows = await newestFirst.limit(limit).offset(offset).execute();
      return { items: rows.map(toMediaItem), totalResults: Number(count), offset, limit };
    }),
});

const postMedia = defineAdminRoute({
  method: 'post',
  path: 'media',
  role: 'designer',
  isUpload: true,
  maxBodyBytes: MAX_UPLOAD_BYTES,
  input: z.object({ name: idSchema }),
  async handle(query, { database, dataDirectory, bytes }) {
    const picture = await cleanPicture(bytes).catch(refuseUpload);
    const saved = await savePicture(dataDirectory, query.name, picture);
    await shareMedia(database, dataDirectory, [saved.url]);
    return toMediaItem(await database.write((db) => addToLibrary(db, saved)));
  },
});

const patchMedia = defineAdminRoute({
  method: 'patch',
  path: 'media/:id',
  role: 'designer',
  input: z.object({ alt: localizedSchema(z.string().max(1000)) }),
  async handle({ alt }, { database, id }) {
    const row = await database.write((db) =>
      db
        .updateTable('media')
        .set({ alt_json: JSON.stringify(alt) })
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirst(),
    );
    if (!row) throw new HttpError(404, 'NOT_FOUND', `There is no picture "${id}".`);
    return toMediaItem(row);
  },
});

/** The media library. */
export const mediaRoutes = [getMedia, postMedia, patchMedia];
