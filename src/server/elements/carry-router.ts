// How a cart gets from an embedding page into the store. A post proves which page sends it, but
// comes without the shopper's SameSite cookie. The GET that follows has the cookie, but proves
// nothing. So the post leaves the cart's name in a cookie of its own, and never in a URL: no link
// can put lines into someone's cart, and the page learns nothing of who the shopper is.
import express, { type CookieOptions, type Request, type Router } from 'express';
import { z } from 'zod';
import type { CartService } from '../../commerce/cart.ts';
import { CARRY_ROUTE, CART_TOKEN } from '../../element/protocol.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { HttpError } from '../http/http-error.ts';
import { parseInput } from '../http/parse-input.ts';
import { isLocalUrl, parseLocalUrl } from '../http/urls.ts';
import type { ContextOf } from '../request/create-contexts.ts';
import { neverStore } from '../security/guards.ts';
import { elementShopperId, moveLines } from './element-cart.ts';

const COOKIE = 'awning_carried';
const COOKIE_MS = 60_000;

const destination = z.object({
  to: z.string().max(2000).refine(isLocalUrl, 'must be a path in this shop'),
});
const posted = destination.extend({ cart: z.string().regex(CART_TOKEN, 'must be a cart token') });

function scope(request: Request): CookieOptions {
  return { ...cookieOptions(request), path: CARRY_ROUTE };
}

/** Leads a shopper from a listed page into the store, and their cart's lines with them. */
export function carryRouter(
  origins: ReadonlySet<string>,
  cartService: CartService,
  contextOf: ContextOf,
): Router {
  const router = express.Router();
  const readForm = express.urlencoded({ extended: false, limit: 10_000 });

  router.post(CARRY_ROUTE, neverStore, readForm, (request, response) => {
    const { origin = '' } = request.headers;
    response.vary('Origin');
    if (!origins.has(origin)) {
      throw new HttpError(
        403,
        'CROSS_ORIGIN',
        'A page of another origin may not change this shop.',
      );
    }
    const { cart, to } = parseInput(posted, request.body);
    const query = parseLocalUrl(request.originalUrl).searchParams;
    query.set('to', to);
    response.cookie(COOKIE, `${cart} ${origin}`, { ...scope(request), maxAge: COOKIE_MS });
    response.redirect(303, `${CARRY_ROUTE}?${query}`);
  });

  router.get(CARRY_ROUTE, neverStore, async (request, response) => {
    const { to } = parseInput(destination, request.query);
    const [token = '', origin = ''] = readCookie(request, COOKIE)?.split(' ') ?? [];
    if (origins.has(origin)) {
      const { commerce, identify } = await contextOf(request, response);
      const from = { ...commerce, shopperId: elementShopperId(origin, token) };
      await moveLines(cartService, from, { ...commerce, shopperId: identify() });
      response.clearCookie(COOKIE, scope(request));
    }
    response.redirect(303, to);
  });

  return router;
}
