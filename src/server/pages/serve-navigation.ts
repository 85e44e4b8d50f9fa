import type { RequestHandler } from 'express';
import { z } from 'zod';
import { withoutTracking } from '../../layout/tracking.ts';
import { PREFETCH_HEADER } from '../../store/handover.ts';
import { serveCached, type CachedForm } from '../cache/serve-cached.ts';
import { parseInput } from '../http/parse-input.ts';
import { isLocalUrl, parseLocalUrl } from '../http/urls.ts';
import { pageContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { filterJson } from '../store-api/filter-json.ts';
import { readFilter } from '../store-api/response-filters.ts';
import { answerPage } from './answer-page.ts';

const pageQuery = z.object({ url: z.string().refine(isLocalUrl, 'must be a path in this shop') });

const AS_JSON: CachedForm = {
  type: 'json',
  async render(shop, context, { pathname, search }) {
    const requested = pathname + search;
    const answered = await answerPage(shop, async () => context, requested, {
      isPrefetch: true,
    });
    const { answer, isPublic, complete: isComplete, validUntil } = answered;
    const page = answer.found?.page;
    if (!isPublic || answer.location !== requested || !page || page.pageType === '404')
      return undefined;
    return { page, text: JSON.stringify(answer), isComplete, validUntil };
  },
};

/** Answers `GET pages`: what a navigating browser needs to show a URL. */
export function serveNavigation(shop: Shop): RequestHandler {
  return async (request, response) => {
    const { query, originalUrl } = request;
    const { url } = parseInput(pageQuery, query);
    // The answer repeats the URL, so one shopper's click id must not be kept for the next.
    const shared = withoutTracking(parseLocalUrl(url));
    const isShared = shared.pathname + shared.search === url && Object.keys(query).length === 1;
    if (isShared && (await serveCached(shop, request, response, shared, AS_JSON))) return;

    const filter = readFilter(shop.responseFilters, parseLocalUrl(originalUrl).searchParams);
    const contextAt = (each: URL) => pageContext(shop, request, response, each);
    const isPrefetch = request.get(PREFETCH_HEADER) !== undefined;
    const { answer, isPublic } = await answerPage(shop, contextAt, url, { isPrefetch });
    if (!isPublic) response.set('Cache-Control', 'private, no-store');
    response.json(filterJson(answer, filter));
  };
}
