import express, { type Response, type Router } from 'express';
import type { Shop } from '../shop.ts';
import { crawlerContexts } from './crawler-contexts.ts';
import { renderRobots } from './robots.ts';
import { listSitemaps, readSitemap, SITEMAP_PATH } from './sitemaps.ts';
import { renderIndex, renderSitemap } from './xml.ts';

/** Answers search engines: `robots.txt`, the sitemap index and the sitemaps. */
export function crawlerRouter(shop: Shop): Router {
  const router = express.Router();

  router.get('/robots.txt', async (request, response) => {
    send(response, 'text', renderRobots(await crawlerContexts(shop, request, response)));
  });

  router.get('/sitemap.xml', async (request, response) => {
    const contexts = await crawlerContexts(shop, request, response);
    send(response, 'xml', renderIndex(await listSitemaps(shop, contexts)));
  });

  router.get(SITEMAP_PATH, async (request, response, next) => {
    const contexts = await crawlerContexts(shop, request, response);
    const urls = await readSitemap(shop, contexts, request.path);
    if (urls.length === 0) return next();
    send(response, 'xml', renderSitemap(urls));
  });

  return router;
}

function send(response: Response, type: 'text' | 'xml', body: string): void {
  response.set('Cache-Control', 'public, max-age=3600').type(type).send(body);
}
