import express, { type CookieOptions, type Request, type Response, type Router } from 'express';
import type { SignInRefusal } from '../../admin-api/admin-api.ts';
import type { Database } from '../../database/database.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { neverStore } from '../security/guards.ts';
import { newAttempt, readAttempt } from '../staff/openid/attempt.ts';
import { describeFailure } from '../staff/openid/describe-failure.ts';
import { admit } from '../staff/openid/identities.ts';
import type { Provider } from '../staff/openid/provider.ts';
import { startSession } from '../staff/sessions.ts';
import type { OpenIdSettings } from '../staff/sign-in-settings.ts';
import { keepSession } from './current-staff.ts';

/** Leads to the provider. */
export const OPENID_PATH = '/design/openid';
const CALLBACK_PATH = `${OPENID_PATH}/callback`;
const ATTEMPT_COOKIE = 'awning_sign_in';
const ATTEMPT_MS = 10 * 60 * 1000;

/** Signs staff in through an OpenID provider. */
export function openIdRouter(database: Database, settings: OpenIdSettings): Router {
  const router = express.Router();
  let loading: Promise<Provider> | undefined;

  /** Gives nothing if the provider fails. Only a shop that has one loads the library. */
  async function ask<Answer>(
    { locals }: Response,
    question: (provider: Provider) => Promise<Answer>,
  ) {
    loading ??= import('../staff/openid/provider.ts').then(({ createProvider }) =>
      createProvider(settings, settings.origin + CALLBACK_PATH),
    );
    return question(await loading).catch((error: unknown) => {
      const message = `Signing in with ${settings.issuer} failed: ${describeFailure(error)}.`;
      locals.logger.warn({}, message);
    });
  }

  router.get(OPENID_PATH, neverStore, async (request, response) => {
    const attempt = newAttempt(request.query.returnTo);
    const url = await ask(response, (provider) => provider.authorizationUrl(attempt));
    if (!url) return refuse(response, 'unavailable');
    const options = { ...attemptCookieOptions(request), maxAge: ATTEMPT_MS };
    response.cookie(ATTEMPT_COOKIE, JSON.stringify(attempt), options).redirect(303, url);
  });

  router.get(CALLBACK_PATH, neverStore, async (request, response) => {
    const { search, searchParams } = parseLocalUrl(request.originalUrl);
    const attempt = readAttempt(readCookie(request, ATTEMPT_COOKIE));
    if (attempt?.state !== searchParams.get('state')) return refuse(response, 'expired');
    response.clearCookie(ATTEMPT_COOKIE, attemptCookieOptions(request));
    if (searchParams.get('error') === 'access_denied') return refuse(response, 'denied');

    const identity = await ask(response, (provider) => provider.identify(attempt, search));
    if (!identity) return refuse(response, 'failed');
    const outcome = await database.write(async (db) => {
      const staff = await admit(db, identity);
      return typeof staff === 'string' ? staff : startSession(db, staff, 'openId');
    });
    if (typeof outcome === 'string') return refuse(response, outcome);
    keepSession(request, response, outcome);
    response.redirect(303, attempt.returnTo);
  });

  return router;
}

function attemptCookieOptions(request: Request): CookieOptions {
  return { ...cookieOptions(request), path: OPENID_PATH };
}

/** The Design page has the words, so that no link can put its own on the sign-in screen. */
function refuse(response: Response, refusal: SignInRefusal): void {
  response.redirect(303, `/design?refused=${refusal}`);
}
