import type { Request } from 'express';
import { decodePath } from '../http/urls.ts';
import { chosenCurrency } from '../request/create-contexts.ts';
import { saysSignedIn } from '../request/identify-shopper.ts';
import type { Sites } from '../request/sites.ts';

/**
 * A cache key of all that `Contexts.forPage` takes from a request and a public page can depend on.
 * `isUsual` is true if the shopper has not chosen a currency and is not signed in.
 */
export function describeAudience(
  sites: Sites,
  request: Request,
  url: URL,
): { key: string; isUsual: boolean; mayBePublic: boolean } {
  const siteLocale = sites.atUrl(request, url);
  const { site, locale, basePath, byAddress } = siteLocale;
  const chosen = chosenCurrency(request) ?? '';
  const currency = site.currencies.includes(chosen) ? chosen : '';
  const signedIn = saysSignedIn(request);
  return {
    key: `${site.id} ${locale} ${currency} ${signedIn} ${sites.originOf(request, siteLocale)}`,
    isUsual: !currency && !signedIn,
    mayBePublic: !byAddress.get(decodePath(url.pathname.slice(basePath.length)) ?? '')?.asset
      .private,
  };
}
