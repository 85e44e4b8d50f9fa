import type { Request, Response } from 'express';
import type { Staff } from '../../admin-api/admin-api.ts';
import type { Logger } from '../../commerce/backend.ts';
import type { Database } from '../../database/database.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { HttpError } from '../http/http-error.ts';
import { actorOf, findApiToken, noteUse, TOKEN_PREFIX } from '../staff/api-tokens.ts';
import { staffOfSession, type Session } from '../staff/sessions.ts';
import type { SignInSettings } from '../staff/sign-in-settings.ts';

/** Holds the token of a staff session. */
export const STAFF_COOKIE = 'awning_staff';

/** Has the browser send a session with its requests. */
export function keepSession(request: Request, response: Response, session: Session): void {
  const expires = new Date(session.expiresAt);
  response.cookie(STAFF_COOKIE, session.token, { ...cookieOptions(request), expires });
}

/** The member of staff who is signed in with this request, if any. */
export async function currentStaff(
  database: Database,
  signIn: SignInSettings,
  request: Request,
): Promise<Staff | undefined> {
  const token = readCookie(request, STAFF_COOKIE);
  return token ? database.read((db) => staffOfSession(db, token, signIn)) : undefined;
}

/** Who calls the admin API, if anyone: a script by its token, or a member of staff. */
export async function currentCaller(
  database: Database,
  signIn: SignInSettings,
  request: Request,
  logger: Logger,
): Promise<Staff | undefined> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  // A proxy in front of the shop may add a bearer token of its own to a browser's requests.
  if (!secret?.startsWith(TOKEN_PREFIX)) return currentStaff(database, signIn, request);

  const token = await database.read((db) => findApiToken(db, secret));
  if (!token) {
    const message = 'This API token has expired or been revoked, or was never made by this shop.';
    throw new HttpError(401, 'INVALID_TOKEN', message);
  }
  // Not waited for: a read must not queue behind a long write, such as an import.
  noteUse(database, token).catch((err: unknown) => {
    logger.warn({ err }, "An API token's last use was not noted.");
  });
  return actorOf(token);
}
