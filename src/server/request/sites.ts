import type { Request } from 'express';
import { siteLocaleOfPath, siteLocalesAt } from '../assets/site-locales.ts';
import type { SiteLocale, Storefront } from '../assets/storefront.ts';
import type { RequestFacts } from './locals.ts';

/** Tells which site a request is for. Nothing here waits, so a cache hit can use it too. */
export interface Sites {
  /** What is published now. */
  live(): Storefront;
  /** The storefront that a request sees: the live one, unless it is previewing the drafts. */
  storefrontFor(request: Request): Storefront;
  /** The sites and locales that the request's host serves. There is always one. */
  atHost(request: Request): [SiteLocale, ...SiteLocale[]];
  /** The site and the locale that a page's URL names. */
  atUrl(request: Request, url: URL): SiteLocale;
  /** Where a site's links start. */
  originOf(request: Request, siteLocale: SiteLocale): string;
}

/** `origin` is for the sites that name neither an origin nor a host of their own. */
export function createSites(live: () => Storefront, origin: string | undefined): Sites {
  function storefrontFor(request: Request): Storefront {
    const facts: RequestFacts | undefined = request.res?.locals;
    return facts?.preview ?? live();
  }

  function atHost(request: Request): [SiteLocale, ...SiteLocale[]] {
    const host = request.headers.host?.replace(/:\d+$/, '').toLowerCase() ?? '';
    const [first, ...others] = siteLocalesAt(storefrontFor(request).siteLocales, host);
    if (!first) throw new Error('The shop has no site.');
    return [first, ...others];
  }

  return {
    live,
    storefrontFor,
    atHost,
    atUrl(request, { pathname }) {
      const siteLocales = atHost(request);
      return siteLocaleOfPath(siteLocales, pathname) ?? siteLocales[0];
    },
    originOf(request, { asset }) {
      const [host] = asset.hosts;
      return asset.origin ?? (host ? `https://${host}` : (origin ?? ownOrigin(request)));
    },
  };
}

function ownOrigin({ socket: { localAddress = '', localPort } }: Request): string {
  const address = localAddress.replace(/^::ffff:/, '');
  return `http://${address.includes(':') ? `[${address}]` : address}:${localPort}`;
}
