import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { CART_HEADER, CART_TOKEN } from '../../element/protocol.ts';
import { HttpError, MAX_BODY_BYTES } from '../http/http-error.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { anonymous, apiContext, type RequestContext } from '../request/request-context.ts';
import { isSameOrigin } from '../security/guards.ts';
import type { Shop } from '../shop.ts';
import { callApi } from '../store-api/call-api.ts';
import { callServerOnlyEndpoint } from '../store-api/store-api-router.ts';
import { answerSetup } from './answer-setup.ts';
import { elementShopperId } from './element-cart.ts';

/** All of the store API that a listed page may call. A new route is closed until it is named here. */
const OPEN_TO_EMBEDDERS = [
  /^(GET|HEAD) (products|collections)(\/[^/]+(\/related)?)?$/,
  /^(GET|HEAD) (search|stockStatus|currencies|orders\/current)$/,
  /^(POST|PATCH|DELETE) orders\/current\/items\/[^/]+$/,
];

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE',
  'Access-Control-Allow-Headers': `Content-Type, ${CART_HEADER}`,
  'Access-Control-Max-Age': '600',
};

/** Lets in the requests of listed pages, without their cookies, and passes all others on. */
function admit(origins: ReadonlySet<string>): RequestHandler {
  return (request, response, next) => {
    // A picture is the same for every page, and a cache should keep one copy of it.
    if (origins.size === 0 || request.path === '/images') return next('router');
    response.vary('Origin');
    const { origin = '' } = request.headers;
    const hasOwnWay = isSameOrigin(request) || response.locals.isAllowedOrigin;
    if (!origins.has(origin) || hasOwnWay) return next('router');

    // A page on a sibling host can have the shopper's cookies sent. They must count for nothing.
    delete request.headers.cookie;
    response.set({ 'Access-Control-Allow-Origin': origin, 'Cache-Control': 'no-cache' });
    if (request.method === 'OPTIONS') response.status(204).set(PREFLIGHT).end();
    else next();
  };
}

/** Without a token there is an empty cart to read, and none to change. */
function identifyCart(request: Request, response: Response): string {
  const token = request.get(CART_HEADER);
  if (token === undefined ? request.method !== 'GET' : !CART_TOKEN.test(token)) {
    const message = `The ${CART_HEADER} header must hold 64 random hexadecimal digits.`;
    throw new HttpError(400, 'INVALID_REQUEST', message);
  }
  response.set('Cache-Control', 'private, no-store');
  return elementShopperId(request.headers.origin ?? '', token ?? '');
}

async function createContext(
  shop: Shop,
  request: Request,
  response: Response,
): Promise<RequestContext> {
  const context = anonymous(await apiContext(shop, request, response));
  // Asking would give the browser a new cookie, in place of the one that was set aside.
  return { ...context, hasAccount: async () => false };
}

/** The store API as the pages of listed origins have it: the catalog, and a cart of their own. */
export function embedderRouter(shop: Shop, origins: ReadonlySet<string>): Router {
  const router = express.Router();
  router.use(admit(origins), express.json({ limit: MAX_BODY_BYTES }));
  router.get('/elements/setup', answerSetup(shop));
  // Such an endpoint may call any route, so it is given no shopper at all.
  router.post('/endpoints/:name', callServerOnlyEndpoint(shop, createContext));

  return router.use(async (request, response) => {
    const { method, body, baseUrl, originalUrl } = request;
    // The path that is judged is the one that is called, with its dots resolved.
    const url = parseLocalUrl(originalUrl);
    const route = `${method} ${url.pathname.slice(baseUrl.length + 1)}`;
    if (!OPEN_TO_EMBEDDERS.some((pattern) => pattern.test(route))) {
      const message =
        'A page of another origin may use only the catalog and the lines of its cart.';
      throw new HttpError(403, 'CROSS_ORIGIN', message);
    }
    const identify = (): string => identifyCart(request, response);
    const context = { ...(await createContext(shop, request, response)), identify };
    const answer = await callApi(shop, context, { method, url, body });
    response.status(answer.status).json(answer.json);
  });
}
