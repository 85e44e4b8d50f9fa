import type { Request, Response } from 'express';
import { siteLocaleOfPath } from '../assets/site-locales.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { candidates, pageContext, type RequestContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';

/** One site in one locale, as someone who has no cookies finds it. */
export type CrawlerContext = Pick<RequestContext, 'siteLocale' | 'commerce' | 'origin'>;

/** A visit to each edition that can be reached at the request's host. */
export function crawlerContexts(
  shop: Shop,
  request: Request,
  response: Response,
): Promise<CrawlerContext[]> {
  const siteLocales = candidates(shop, request);
  // A site that names the host hides one that has the same path on every host.
  const reachable = siteLocales.filter(
    (each) => siteLocaleOfPath(siteLocales, each.basePath) === each,
  );
  return Promise.all(
    reachable.map(async ({ basePath }) =>
      inFirstCurrency(await pageContext(shop, request, response, parseLocalUrl(basePath))),
    ),
  );
}

function inFirstCurrency({
  siteLocale,
  commerce,
  origin,
  currencies,
}: RequestContext): CrawlerContext {
  const { defaultCurrency } = siteLocale;
  const currencyCode = currencies.includes(defaultCurrency) ? defaultCurrency : currencies[0];
  return {
    siteLocale,
    origin,
    commerce: { ...commerce, currencyCode: currencyCode ?? defaultCurrency },
  };
}
