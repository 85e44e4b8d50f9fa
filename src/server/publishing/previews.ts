import express, { type Request, type RequestHandler, type Router } from 'express';
import type { Staff } from '../../admin-api/admin-api.ts';
import { findToken, issueToken } from '../../auth/tokens.ts';
import type { Database } from '../../database/database.ts';
import type { Queries } from '../../database/tables.ts';
import type { Storefront } from '../assets/storefront.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { renderPlainDocument } from '../http/html.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { neverStore, refuseCrossOrigin } from '../security/guards.ts';
import { readDraftState } from './draft-state.ts';
import { LEAVE_PREVIEW_PATH } from './preview-bar.ts';
import { liveVersion } from './revisions.ts';
import type { Workspace } from './workspace.ts';

const PURPOSE = 'preview';
const PREVIEW_PATH = '/design/preview';
const PREVIEW_COOKIE = 'awning_preview';
const HOUR_MS = 60 * 60 * 1000;

/** Makes a link, as a path in the shop, that opens a page with the drafts in force. */
export async function createPreviewLink(
  db: Queries,
  { url, hours }: { url: string; hours: number },
  staff: Staff,
): Promise<{ url: string; expiresAt: string }> {
  const grant = { purpose: PURPOSE, subject: staff.id };
  const { token, expiresAt } = await issueToken(db, grant, hours * HOUR_MS);
  return { url: `${PREVIEW_PATH}?${new URLSearchParams({ token, url })}`, expiresAt };
}

/** Trades a link for a cookie, so that no page, and no script on it, has the token in its URL. */
export function previewRouter(database: Database): Router {
  const router = express.Router();

  router.get(PREVIEW_PATH, neverStore, async (request, response) => {
    const query = parseLocalUrl(request.originalUrl).searchParams;
    const token = query.get('token') ?? '';
    const found = await database.read((db) => findToken(db, PURPOSE, token));
    if (!found) {
      const page = renderPlainDocument('This preview has expired', 'Ask for a new link.');
      return void response.status(404).send(page);
    }
    const expires = new Date(found.expiresAt);
    const { pathname, search, hash } = parseLocalUrl(query.get('url') ?? '/');
    response.cookie(PREVIEW_COOKIE, token, { ...cookieOptions(request), expires });
    response.redirect(303, pathname + search + hash);
  });

  router.post(LEAVE_PREVIEW_PATH, neverStore, refuseCrossOrigin, (request, response) => {
    response.clearCookie(PREVIEW_COOKIE, cookieOptions(request)).redirect(303, '/');
  });
  return router;
}

/** Whether a request has a preview cookie, good or not. */
export function asksForPreview(request: Request): boolean {
  return Boolean(readCookie(request, PREVIEW_COOKIE));
}

/** Gives a request that has a good preview cookie the drafted storefront, and keeps it private. */
export function applyPreview(database: Database, workspace: Workspace): RequestHandler {
  let last: { version: string; storefront: Storefront } | undefined;

  async function draftedStorefront(db: Queries): Promise<Storefront> {
    const drafts = await db.selectFrom('drafts').select(['path', 'content_json']).execute();
    const version = workspace.hash([await liveVersion(db), drafts]);
    if (last?.version === version) return last.storefront;
    const storefront = workspace.build((await readDraftState(db, workspace)).drafted);
    last = { version, storefront };
    return storefront;
  }

  return async (request, response, next) => {
    const token = readCookie(request, PREVIEW_COOKIE);
    if (!token) return next();
    response.locals.preview = await database.read(
      async (db) => (await findToken(db, PURPOSE, token)) && draftedStorefront(db),
    );
    if (!response.locals.preview) response.clearCookie(PREVIEW_COOKIE, cookieOptions(request));
    neverStore(request, response, next);
  };
}
