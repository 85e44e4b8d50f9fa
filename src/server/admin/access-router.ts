import express, { type Request, type Response, type Router } from 'express';
import { z } from 'zod';
import type { SignInWays } from '../../admin-api/admin-api.ts';
import { revokeToken } from '../../auth/tokens.ts';
import type { Database } from '../../database/database.ts';
import { clientAddressOf } from '../http/client-address.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { HttpError, MAX_BODY_BYTES, sendApiError } from '../http/http-error.ts';
import { parseInput } from '../http/parse-input.ts';
import { neverStore, refuseCrossOrigin } from '../security/guards.ts';
import { accountShape } from '../staff/accounts.ts';
import { signIn, type Session } from '../staff/sessions.ts';
import { completeSetup, readSetupLink } from '../staff/setup-links.ts';
import type { SignInSettings } from '../staff/sign-in-settings.ts';
import { keepSession, STAFF_COOKIE } from './current-staff.ts';
import { OPENID_PATH, openIdRouter } from './openid-router.ts';

const linkSchema = z.object({ token: z.string().max(100) });
const setupSchema = linkSchema.extend(accountShape);
const signInSchema = z.object({ email: accountShape.email, password: z.string().max(1000) });

/** The ways in and out for staff. They are outside the admin API, which answers no stranger. */
export function accessRouter(database: Database, { passwords, openId }: SignInSettings): Router {
  const router = express.Router();
  const guards = [neverStore, refuseCrossOrigin, express.json({ limit: MAX_BODY_BYTES })];

  if (openId) router.use(openIdRouter(database, openId));

  router.get('/design/sign-in', neverStore, (_, response) => {
    // The link names the origin, since its cookie must be there when the provider sends staff back.
    const provider = openId ? { name: openId.name, url: openId.origin + OPENID_PATH } : null;
    response.json({ passwords, provider } satisfies SignInWays);
  });

  router.post('/design/sign-in', ...guards, async (request, response) => {
    if (!passwords) {
      throw new HttpError(
        403,
        'PASSWORDS_OFF',
        'This shop takes no passwords. Sign in at /design.',
      );
    }
    const credentials = parseInput(signInSchema, request.body);
    const outcome = await signIn(database, { ...credentials, from: clientAddressOf(request) });
    if ('session' in outcome) return sendSession(request, response, outcome.session);
    if (outcome.waitMs === 0) {
      throw new HttpError(401, 'WRONG_CREDENTIALS', 'The e-mail address or the password is wrong.');
    }
    response.set('Retry-After', String(Math.ceil(outcome.waitMs / 1000)));
    const wait = `${Math.ceil(outcome.waitMs / 60_000)} min`;
    throw new HttpError(429, 'TOO_MANY_ATTEMPTS', `Too many attempts. Try again in ${wait}.`);
  });

  router.post('/design/sign-out', ...guards, async (request, response) => {
    const token = readCookie(request, STAFF_COOKIE);
    if (token) await database.write((db) => revokeToken(db, token));
    response.clearCookie(STAFF_COOKIE, cookieOptions(request)).json({});
  });

  router.get('/design/setup-link', neverStore, async (request, response) => {
    const { token } = parseInput(linkSchema, request.query);
    const staff = await database.read((db) => readSetupLink(db, token));
    response.json({ email: staff?.email ?? null, name: staff?.name ?? '' });
  });

  router.post('/design/setup', ...guards, async (request, response) => {
    const schema = passwords ? setupSchema : setupSchema.omit({ password: true });
    const session = await completeSetup(database, parseInput(schema, request.body));
    if (session) sendSession(request, response, session);
    else response.json({});
  });

  return router.use(sendApiError);
}

function sendSession(request: Request, response: Response, session: Session): void {
  keepSession(request, response, session);
  response.json(session.staff);
}
