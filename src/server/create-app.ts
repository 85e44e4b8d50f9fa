import path from 'node:path';
import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import { STORE_API } from '../commerce/store-api.ts';
import { MEDIA_PATH } from '../database/media-files.ts';
import { ADMIN_API } from '../layout/admin-api.ts';
import { accessRouter } from './admin/access-router.ts';
import { adminRouter } from './admin/admin-router.ts';
import { apiRouter } from './api-router.ts';
import { webhookRouter } from './api/webhook-router.ts';
import { STATIC_PATH } from './bundle.ts';
import { designRouter } from './design/design-router.ts';
import { elementsRouter } from './elements/elements-router.ts';
import { HttpError, MAX_BODY_BYTES } from './http-error.ts';
import type { ImageOptions } from './images/serve-images.ts';
import { serveMedia } from './images/serve-media.ts';
import { monitorRouter } from './monitoring/monitor-router.ts';
import { trackRequests } from './monitoring/track-requests.ts';
import type { Pack } from './packs.ts';
import { postForm } from './pages/posted-forms.ts';
import { servePage, servePageError } from './pages/serve-pages.ts';
import { applyPreview, previewRouter } from './publishing/previews.ts';
import { refuseCrossOrigin } from './security.ts';
import { allowOrigins } from './security/cors.ts';
import type { HeadersFor } from './security/headers.ts';
import { limitRate, limitUrls } from './security/request-limits.ts';
import type { Shop } from './shop.ts';
import { crawlerRouter } from './sitemaps/crawler-router.ts';
import { storefrontFor } from './visit.ts';

interface AppOptions extends ImageOptions {
  headersFor: HeadersFor;
  packs: Pack[];
}

/** Every URL that the shop answers, in the order in which they are tried. */
export function createApp(shop: Shop, options: AppOptions): Express {
  const { settings } = shop;
  const app = express().disable('x-powered-by').set('trust proxy', settings.trustProxy);
  if (settings.origin?.startsWith('https:')) {
    // Whatever a proxy says or leaves out, no cookie of such a shop may travel in the clear.
    Object.defineProperty(app.request, 'protocol', { value: 'https' });
  }
  app.use(trackRequests(shop), (request, response, next) => {
    response.setHeaders(options.headersFor(request));
    next();
  });
  app.use(limitUrls, compression(), monitorRouter(shop));
  app.use(STORE_API, allowOrigins(settings.corsOrigins));
  for (const handler of limitRate(settings, shop.logger)) app.use(handler);

  app.use(`${STORE_API}/webhooks`, webhookRouter(shop));
  app.use(ADMIN_API, adminRouter(shop));
  app.use(accessRouter(shop), previewRouter(shop));
  app.use('/design', designRouter(shop));

  app.use(elementsRouter(shop, settings.elementOrigins));

  const preview = applyPreview(shop);
  app.use(STORE_API, preview, apiRouter(shop, options));
  app.get(`${STATIC_PATH}/theme-:hash.css`, preview);
  app.use(STATIC_PATH, serveThemes(shop), shop.bundle.serve ?? [], noSuchFile);
  app.use(MEDIA_PATH, serveMedia(shop), noSuchFile);
  const ofPacks = options.packs.map(({ directory }) => path.join(directory, 'public'));
  for (const folder of [options.publicDirectory, ...ofPacks]) {
    app.use(express.static(folder, { index: false, redirect: false }));
  }
  app.use(crawlerRouter(shop));

  const readForm = express.urlencoded({ extended: false, limit: MAX_BODY_BYTES });
  app.use(preview);
  app.get(/.*/, servePage(shop));
  app.post(/.*/, refuseCrossOrigin, readForm, postForm(shop));
  app.use((request, response) => {
    response.set('Allow', 'GET, HEAD, POST');
    throw new HttpError(405, 'METHOD_NOT_ALLOWED', `A page does not take ${request.method}.`);
  });
  return app.use(servePageError(shop));
}

function serveThemes(shop: Shop): RequestHandler {
  return (request, response, next) => {
    const url = request.baseUrl + request.path;
    const { editions } = storefrontFor(shop, request);
    const theme = editions.find((edition) => edition.theme?.url === url)?.theme;
    if (!theme) return next();
    if (!response.get('Cache-Control')) {
      response.set('Cache-Control', 'public, max-age=31536000, immutable');
    }
    response.type('css').send(theme.css);
  };
}

const noSuchFile: RequestHandler = (_, response) => {
  response.status(404).set('Cache-Control', 'no-store').type('text').send('No such file.');
};
