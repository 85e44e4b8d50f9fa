import { isOutsidePages, withBasePath } from '../../layout/site.ts';
import type { PageAnswer, PageData } from '../../store/handover.ts';
import { isLocalUrl, parseLocalUrl } from '../http/urls.ts';
import { anonymous, type RequestContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { createServerTransport } from '../store-api/server-transport.ts';
import { fetchPageData, filesOfPage } from './fetch-page-data.ts';
import { makePage, type HeadedPage } from './make-page.ts';
import { resolveRoute } from './resolve-route.ts';

/** As many redirects as browsers follow. */
const MAX_REDIRECTS = 20;

/** An answer, and whether it may be kept. It may if it is both public and complete. */
export interface AnsweredPage extends Pick<HeadedPage, 'validUntil'> {
  answer: PageAnswer;
  /** Whether it was made without asking who the shopper is, and from no draft. */
  isPublic: boolean;
  /** Whether a page was found, and all its widgets have their data. */
  complete: boolean;
}

/**
 * Tells a navigating browser what is at a URL, by the same router and fetchers as a full load. A
 * prefetch gets the same answer for a public page, and no data for a private one.
 */
export async function answerPage(
  shop: Shop,
  contextAt: (url: URL) => Promise<RequestContext>,
  requested: string,
  { isPrefetch = false } = {},
): Promise<AnsweredPage> {
  let location = requested;
  let isPublic = true;

  async function found(context: RequestContext, { page, head }: HeadedPage, data?: PageData) {
    const files = await filesOfPage(shop, page);
    const { buildId } = shop.bundle;
    return { location, found: { page, head, files, data, buildId, ...context.commerce } };
  }

  for (let hops = 0; hops < MAX_REDIRECTS && isLocalUrl(location); hops++) {
    const url = parseLocalUrl(location);
    const context = await contextAt(url);
    if (context.isPreview) isPublic = false;
    const hasAccount = (): Promise<boolean> => {
      isPublic = false;
      return context.hasAccount();
    };
    const publicTransport = createServerTransport(shop, anonymous(context));
    const resolution = await resolveRoute({ ...context, hasAccount }, url, publicTransport);
    if (resolution.kind === 'redirect') {
      location = resolution.location;
      continue;
    }

    if (resolution.kind === 'page') {
      const { page } = resolution;
      if (page.private) isPublic = false;
      if (page.private && isPrefetch) {
        return { answer: await found(context, resolution), isPublic, complete: false };
      }
      const transport = page.private ? createServerTransport(shop, context) : publicTransport;
      const { redirect, notFound, data } = await fetchPageData(shop, context, page, transport);
      if (redirect) {
        location = withBasePath(context.siteLocale.basePath, redirect);
        continue;
      }
      if (!notFound) {
        const complete = data.failedWidgets.length === 0;
        const { validUntil } = resolution;
        return {
          answer: await found(context, resolution, data),
          isPublic,
          complete,
          validUntil,
        };
      }
    }

    // Only a full load can tell whether a file exists.
    const layout = isOutsidePages(url.pathname) ? undefined : context.siteLocale.byType.get('404');
    if (!layout) break;
    const missing = makePage(context, { ...layout.asset, private: false }, url);
    const { data } = await fetchPageData(shop, context, missing.page, publicTransport);
    return { answer: await found(context, missing, data), isPublic, complete: false };
  }
  return { answer: { location }, isPublic, complete: false };
}
