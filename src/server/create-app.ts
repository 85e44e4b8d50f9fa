import path from 'node:path';
import compression from 'compression';
import express, { type Express, type Request, type RequestHandler } from 'express';
import { ADMIN_API } from '../admin-api/admin-api.ts';
import { STORE_API } from '../commerce/store-api.ts';
import { MEDIA_PATH } from '../media/media-files.ts';
import { accessRouter } from './admin/access-router.ts';
import { adminRouter } from './admin/admin-router.ts';
import { designRouter } from './design/design-router.ts';
import { elementsRouter } from './elements/elements-router.ts';
import { areaOf } from './http/areas.ts';
import { STATIC_PATH } from './http/bundle.ts';
import { HttpError, MAX_BODY_BYTES } from './http/http-error.ts';
import { publicFiles, type PublicFiles } from './http/public-files.ts';
import type { ImageOptions } from './images/serve-images.ts';
import { serveMedia } from './images/serve-media.ts';
import { monitorRouter } from './monitoring/monitor-router.ts';
import { trackRequests } from './monitoring/track-requests.ts';
import type { Pack } from './packs.ts';
import { postForm } from './pages/posted-forms.ts';
import { servePage, servePageError } from './pages/serve-pages.ts';
import { applyPreview, asksForPreview, previewRouter } from './publishing/previews.ts';
import { storefrontFor } from './request/request-context.ts';
import { allowOrigins } from './security/cors.ts';
import { refuseCrossOrigin } from './security/guards.ts';
import type { HeadersFor } from './security/headers.ts';
import { limitRate, limitUrls } from './security/request-limits.ts';
import type { Shop } from './shop.ts';
import { crawlerRouter } from './sitemaps/crawler-router.ts';
import { apiRouter } from './store-api/store-api-router.ts';
import { webhookRouter } from './store-api/webhook-router.ts';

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
  app.use(STORE_API, allowOrigins(settings.corsOrigins));
  app.use(limitUrls, ...limitRate(settings, shop.logger));

  const ofPacks = options.packs.map(({ directory }) => path.join(directory, 'public'));
  const files = publicFiles([options.publicDirectory, ...ofPacks]);
  const page = servePage(shop);
  // Most requests are plainly for a page, and skip all that could not be meant.
  app.use((request, response, next) =>
    isPlainlyForPage(request, files) ? page(request, response, next) : next(),
  );

  app.use(compression(), expectPurges(shop), monitorRouter(shop));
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
  app.use(files.serve, crawlerRouter(shop));

  const readForm = express.urlencoded({ extended: false, limit: MAX_BODY_BYTES });
  app.use(preview);
  app.get(/.*/, page);
  app.post(/.*/, refuseCrossOrigin, readForm, postForm(shop));
  app.use((request, response) => {
    response.set('Allow', 'GET, HEAD, POST');
    throw new HttpError(405, 'METHOD_NOT_ALLOWED', `A page does not take ${request.method}.`);
  });
  return app.use(servePageError(shop));
}

function isPlainlyForPage(request: Request, files: PublicFiles): boolean {
  const { method, path: urlPath } = request;
  const looksLikeOne =
    method === 'GET' && areaOf(urlPath.toLowerCase()) === 'page' && !urlPath.includes('.');
  return looksLikeOne && !files.mayHave(urlPath) && !asksForPreview(request);
}

/** Whoever has changed a price or bought the last unit sees it on their very next page. */
function expectPurges({ cache }: Shop): RequestHandler {
  return ({ method }, response, next) => {
    if (cache && method !== 'GET') response.once('finish', cache.purges.expect);
    next();
  };
}

function serveThemes(shop: Shop): RequestHandler {
  return (request, response, next) => {
    const url = request.baseUrl + request.path;
    const { siteLocales } = storefrontFor(shop, request);
    const theme = siteLocales.find((siteLocale) => siteLocale.theme?.url === url)?.theme;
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
