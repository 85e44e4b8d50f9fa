import type { Request, Response } from 'express';
import { TAGS } from '../../commerce/page-tags.ts';
import type { Page } from '../../layout/page.ts';
import { compress, etagOf, sendBody, type BodyType } from '../http/send-body.ts';
import { decodePath } from '../http/urls.ts';
import { asksForPreview } from '../publishing/previews.ts';
import { impersonal, pageContext, type RequestContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { describeAudience } from './audience.ts';
import { lifetimeHeadersOf, tagHeadersOf } from './cdn-headers.ts';
import type { OpenCache } from './open-cache.ts';
import type { PublicPage } from './page-cache.ts';
import { recordReads } from './record-reads.ts';

/** A public page, in either of its forms. */
export interface PublicRendering {
  page: Page;
  text: string;
  isComplete: boolean;
  validUntil?: number;
}

/** A page as HTML, or as JSON for a navigation. */
export interface CachedForm {
  type: BodyType;
  /** Gives nothing where the URL has no public page. It never learns who is asking. */
  render(shop: Shop, context: RequestContext, url: URL): Promise<PublicRendering | undefined>;
}

/** Answers from the cache, filling it if need be. False if the request must be answered otherwise. */
export async function serveCached(
  shop: Shop,
  request: Request,
  response: Response,
  url: URL,
  form: CachedForm,
): Promise<boolean> {
  const { cache } = shop;
  if (!cache || asksForPreview(request)) return false;
  await cache.purges.expected();

  const audience = describeAudience(shop, request, url);
  if (!audience.mayBePublic) return false;
  const served = await cache.pages.serve(
    `${form.type} ${audience.key} ${url.pathname}${url.search}`,
    async () => {
      const context = impersonal(await pageContext(shop, request, response, url));
      return makePublicPage(shop, cache, context, url, form);
    },
    (error) => (response.locals.logger ?? shop.logger).warn({ err: error }, 'A page stays stale.'),
  );
  if (!served) return false;

  const { page, status } = served;
  shop.metrics.cachedPage(status, cache.pages.bytes());
  response.setHeader('X-Cache', status);
  if (!page.isComplete) response.setHeader('Cache-Control', 'no-store');
  // A CDN that takes no notice of Vary must not give this one to everybody.
  else if (!audience.isUsual) response.setHeader('Cache-Control', 'private, no-cache');
  else response.setHeaders(lifetimeHeadersOf(page, cache.settings));
  if (page.tagHeaders) response.setHeaders(page.tagHeaders);
  sendBody(request, response, form.type, page);
  return true;
}

async function makePublicPage(
  shop: Shop,
  { settings }: OpenCache,
  context: RequestContext,
  url: URL,
  form: CachedForm,
): Promise<PublicPage | undefined> {
  const reads = { tags: new Set<string>([TAGS.all]), hasFailed: false };
  // Which currency a page is in depends on which have prices.
  if (context.siteLocale.site.currencies.length > 1) reads.tags.add(TAGS.catalog);
  const rendering = await form.render(recordReads(shop, reads), context, url);
  if (!rendering) return undefined;

  const { page, text, validUntil = Infinity } = rendering;
  const tags = [
    ...reads.tags,
    TAGS.pageType(page.pageType),
    TAGS.path(decodePath(page.path) ?? ''),
  ];
  const compressed = compress(text, { isKept: true });
  // What zlib gives is a view of a larger block, which would stay in memory with it.
  const gzipped = Buffer.allocUnsafeSlow(compressed.length);
  compressed.copy(gzipped);
  return {
    gzipped,
    etag: etagOf(gzipped),
    tags,
    tagHeaders: tagHeadersOf(tags, settings),
    validUntil,
    isComplete: rendering.isComplete && !reads.hasFailed,
  };
}
