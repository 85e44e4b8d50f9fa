import express, { type Request, type RequestHandler, type Router } from 'express';
import { z } from 'zod';
import { ownText } from '../../layout/page.ts';
import { HttpError, MAX_BODY_BYTES, sendApiError } from '../http/http-error.ts';
import { parseInput } from '../http/parse-input.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { serveImages, type ImageOptions } from '../images/serve-images.ts';
import { blankPage } from '../pages/make-page.ts';
import { serveNavigation } from '../pages/serve-navigation.ts';
import { apiContext } from '../request/request-context.ts';
import { withRequestStore } from '../request/request-store.ts';
import { refuseCrossOrigin } from '../security/guards.ts';
import type { Shop } from '../shop.ts';
import { callApi } from './call-api.ts';
import { filterJson, type ResponseFilter } from './filter-json.ts';
import { readFilter } from './response-filters.ts';
import { createServerTransport } from './server-transport.ts';

/** The store API over HTTP. */
export function apiRouter(shop: Shop, imageOptions: ImageOptions): Router {
  const router = express.Router();
  router.use(refuseCrossOrigin, express.json({ limit: MAX_BODY_BYTES }), (_, response, next) => {
    if (!response.get('Cache-Control')) response.set('Cache-Control', 'no-cache');
    next();
  });

  router.get('/images', serveImages(imageOptions, shop.logger));

  router.get('/pages', serveNavigation(shop));
  router.post('/endpoints/:name', callServerOnlyEndpoint(shop));

  router.use(async (request, response) => {
    const { method, body, headers, originalUrl } = request;
    const context = await apiContext(shop, request, response);
    const url = parseLocalUrl(originalUrl);
    const answer = await callApi(shop, context, { method, url, body, headers });
    response.status(answer.status).json(answer.json);
  });

  return router.use(sendApiError(shop.logger));
}

function filterOf(shop: Shop, { originalUrl }: Request): ResponseFilter {
  return readFilter(shop.responseFilters, parseLocalUrl(originalUrl).searchParams);
}

/** Runs a server-only endpoint for a browser, and answers with its delta. */
export function callServerOnlyEndpoint(
  shop: Shop,
  createContext = apiContext,
): RequestHandler<{ name: string }> {
  return async (request, response) => {
    const { name } = request.params;
    const { endpoints } = shop.loaders;
    if (!endpoints.has(name) || !(await endpoints.load(name)).default.serverOnly) {
      throw new HttpError(404, 'NOT_FOUND', `There is no server-only endpoint "${name}".`);
    }

    const { payload } = parseInput(z.object({ payload: z.unknown().optional() }), request.body);
    const filter = filterOf(shop, request);
    const context = await createContext(shop, request, response);
    const page = blankPage(context, parseLocalUrl(context.siteLocale.basePath));
    const transport = createServerTransport(shop, context);
    const result = await withRequestStore(shop, context, { page, transport }, (store) =>
      store.callEndpoint(name, payload, { getState: store.api.getState }),
    );
    if (result.ok) return void response.json(filterJson(result.delta, filter));
    const { errorCode, message } = result.error;
    if (errorCode === 'INVALID_PAYLOAD') throw new HttpError(400, errorCode, message);
    throw new HttpError(502, 'ENDPOINT_FAILED', ownText(page, 'tryAgain'));
  };
}
