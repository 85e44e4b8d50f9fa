import type { Request, Response } from 'express';
import { editionOfPath } from '../assets/site-locales.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { candidates, startPageVisit, type Visit } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';

/** One site in one locale, as someone who has no cookies finds it. */
export type CrawlerVisit = Pick<Visit, 'edition' | 'context' | 'origin'>;

/** A visit to each edition that can be reached at the request's host. */
export function startCrawlerVisits(
  shop: Shop,
  request: Request,
  response: Response,
): Promise<CrawlerVisit[]> {
  const editions = candidates(shop, request);
  // A site that names the host hides one that has the same path on every host.
  const reachable = editions.filter((each) => editionOfPath(editions, each.basePath) === each);
  return Promise.all(
    reachable.map(async ({ basePath }) =>
      inFirstCurrency(await startPageVisit(shop, request, response, parseLocalUrl(basePath))),
    ),
  );
}

function inFirstCurrency({ edition, context, origin, currencies }: Visit): CrawlerVisit {
  const { defaultCurrency } = edition;
  const currencyCode = currencies.includes(defaultCurrency) ? defaultCurrency : currencies[0];
  return {
    edition,
    origin,
    context: { ...context, currencyCode: currencyCode ?? defaultCurrency },
  };
}
