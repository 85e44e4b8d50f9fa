import { z } from 'zod';
import { isLocalUrl } from '../http/urls.ts';
import { pathSchema } from '../publishing/documents.ts';
import { discardDraft, saveDrafts } from '../publishing/drafts.ts';
import { MAX_DOCUMENTS, MAX_SAVE_BYTES } from '../publishing/limits.ts';
import { createPreviewLink } from '../publishing/previews.ts';
import { defineAdminRoute } from './route.ts';

const MAX_PREVIEW_HOURS = 30 * 24;

const changeSchema = z.object({
  path: pathSchema,
  content: z.record(z.string(), z.unknown()).nullable(),
  expected: z.string().nullable(),
});

const putDrafts = defineAdminRoute({
  method: 'put',
  path: 'drafts',
  role: 'designer',
  maxBodyBytes: MAX_SAVE_BYTES,
  input: z.object({
    changes: z
      .array(changeSchema)
      .max(MAX_DOCUMENTS)
      .refine(
        (changes) => new Set(changes.map(({ path }) => path)).size === changes.length,
        'must name each document once',
      ),
  }),
  handle: async ({ changes }, { database, workspace, staff }) => ({
    documents: await database.write((db) => saveDrafts(db, workspace, changes, staff)),
  }),
});

const deleteDraft = defineAdminRoute({
  method: 'delete',
  path: 'drafts',
  role: 'designer',
  input: z.object({ path: pathSchema, expected: z.string() }),
  handle: async ({ path, expected }, { database, workspace }) => ({
    documents: await database.write((db) => discardDraft(db, workspace, path, expected)),
  }),
});

const postPreview = defineAdminRoute({
  method: 'post',
  path: 'previews',
  role: 'designer',
  input: z.object({
    url: z.string().max(2000).refine(isLocalUrl, 'must be a path in this shop'),
    hours: z.number().positive().max(MAX_PREVIEW_HOURS).default(24),
  }),
  handle: (link, { database, staff }) => database.write((db) => createPreviewLink(db, link, staff)),
});

/** Saving, discarding and previewing drafts. */
export const draftRoutes = [putDrafts, deleteDraft, postPreview];
