import type { Request, Response } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';
import type { Logger } from '../../commerce/backend.ts';
import type { CommerceContext } from '../../commerce/context.ts';
import { siteLocaleOfPath, siteLocalesAt } from '../assets/site-locales.ts';
import type { SiteLocale, Storefront } from '../assets/storefront.ts';
import { offeredCurrencies } from '../backend/offered-currencies.ts';
import { cookieOptions, readCookie } from '../http/cookies.ts';
import { HttpError } from '../http/http-error.ts';
import { parseLocalUrl } from '../http/urls.ts';
import type { Shop } from '../shop.ts';
import { identifyShopper, type Identity } from './identify-shopper.ts';
import type { RequestFacts } from './locals.ts';

const CURRENCY_COOKIE = 'awning_currency';
const CURRENCY_COOKIE_MS = 365 * 24 * 60 * 60 * 1000;

/** The circumstances of one request. */
export interface RequestContext extends Identity {
  siteLocale: SiteLocale;
  redirects: Storefront['redirects'];
  /** Whether it sees the drafts. What is made for it must never be given to anyone else. */
  isPreview: boolean;
  /** What the back end is told. */
  commerce: CommerceContext;
  /** Those of the site's currencies in which something is sold. */
  currencies: string[];
  /** Where the site says that it is. It never comes from the request. */
  origin: string;
  /** Names the request in every entry. */
  logger: Logger;
  /** The network address that the request comes from. */
  clientAddress: string;
  /** Asks the back end whether the shopper is signed in. It makes the response private. */
  hasAccount: () => Promise<boolean>;
  /** Has this browser's later requests use another currency. */
  chooseCurrency: (currencyCode: string) => void;
}

/** The storefront that a request sees: the live one, unless it is previewing the drafts. */
export function storefrontFor(shop: Shop, request: Request): Storefront {
  const facts: RequestFacts | undefined = request.res?.locals;
  return facts?.preview ?? shop.storefront;
}

/** The editions that the request's host serves. There is always one. */
export function candidates(shop: Shop, request: Request): [SiteLocale, ...SiteLocale[]] {
  const host = request.headers.host?.replace(/:\d+$/, '').toLowerCase() ?? '';
  const [first, ...others] = siteLocalesAt(storefrontFor(shop, request).siteLocales, host);
  if (!first) throw new Error('The shop has no site.');
  return [first, ...others];
}

/** The visit to a page, whose URL names its site and its locale. */
export function pageContext(
  shop: Shop,
  request: Request,
  response: Response,
  url = parseLocalUrl(request.originalUrl),
): Promise<RequestContext> {
  return createContext(shop, request, response, siteLocaleAt(shop, request, url));
}

/** The site and the locale that a page's URL names. */
export function siteLocaleAt(shop: Shop, request: Request, { pathname }: URL): SiteLocale {
  const siteLocales = candidates(shop, request);
  return siteLocaleOfPath(siteLocales, pathname) ?? siteLocales[0];
}

/** The visit to the store API, whose query may name a `site`, a `locale` and a `currency`. */
export async function apiContext(
  shop: Shop,
  request: Request,
  response: Response,
): Promise<RequestContext> {
  const query = parseLocalUrl(request.originalUrl).searchParams;
  function narrow<Each>(name: string, all: Each[], valueOf: (each: Each) => string): Each[] {
    const wanted = query.get(name);
    const matches = all.filter((each) => wanted === null || valueOf(each) === wanted);
    if (matches.length > 0) return matches;
    const allowed = [...new Set(all.map(valueOf))].join(', ');
    throw new HttpError(400, 'INVALID_REQUEST', `${name}: must be one of ${allowed}`);
  }

  // The Design page shows every site, whichever host it is opened on.
  const siteLocales = [...candidates(shop, request), ...shop.storefront.siteLocales] as const;
  const [{ site } = siteLocales[0]] = narrow('site', [...siteLocales], (each) => each.site.id);
  const ofSite = siteLocales.filter((each) => each.site.id === site.id);
  const [siteLocale = siteLocales[0]] = narrow('locale', ofSite, (each) => each.locale);
  narrow('currency', site.currencies, (code) => code);
  return createContext(shop, request, response, siteLocale, query.get('currency'));
}

async function createContext(
  shop: Shop,
  request: Request,
  response: Response,
  siteLocale: SiteLocale,
  askedCurrency: string | null = null,
): Promise<RequestContext> {
  const { site, locale } = siteLocale;
  // Taken before anything is awaited, so that it is of the same storefront as the edition.
  const { redirects } = storefrontFor(shop, request);
  response.vary('Cookie');
  const currencies = await offeredCurrencies(shop.backend, site.currencies);
  const preferences = [chosenCurrency(request), siteLocale.defaultCurrency, currencies[0]];
  const currencyCode =
    askedCurrency ??
    preferences.find((code) => code && currencies.includes(code)) ??
    siteLocale.defaultCurrency;

  const identity = identifyShopper(request, response);
  const commerce = { siteId: site.id, locale, currencyCode };
  return {
    ...identity,
    siteLocale,
    redirects,
    isPreview: response.locals.preview !== undefined,
    currencies,
    commerce,
    origin: originOf(shop, request, siteLocale),
    logger: response.locals.logger ?? shop.logger,
    // One household may have a whole range of IPv6 addresses.
    clientAddress: ipKeyGenerator(request.ip ?? ''),
    async hasAccount() {
      const shopper = { ...commerce, shopperId: identity.identify() };
      const isSignedIn = Boolean(await shop.backend.accounts?.getAccount(shopper));
      identity.markSignedIn(isSignedIn);
      return isSignedIn;
    },
    chooseCurrency(code) {
      response.cookie(CURRENCY_COOKIE, code, {
        ...cookieOptions(request),
        maxAge: CURRENCY_COOKIE_MS,
      });
    },
  };
}

/** The currency that the browser's cookie asks for, whether the site has it or not. */
export function chosenCurrency(request: Request): string | undefined {
  return readCookie(request, CURRENCY_COOKIE);
}

/** Where a site's links start. */
export function originOf(shop: Shop, request: Request, { asset }: SiteLocale): string {
  const [host] = asset.hosts;
  return asset.origin ?? (host ? `https://${host}` : (shop.settings.origin ?? ownOrigin(request)));
}

function ownOrigin({ socket: { localAddress = '', localPort } }: Request): string {
  const address = localAddress.replace(/^::ffff:/, '');
  return `http://${address.includes(':') ? `[${address}]` : address}:${localPort}`;
}

/** The same visit as a public page has it: with no way to learn who is asking, or to mark them. */
export function anonymous(context: RequestContext): RequestContext {
  return { ...context, identify: refuse, renewIdentity: refuse, chooseCurrency: refuse };
}

/** The same visit for a page that many will get, and that may be made after the answer has gone. */
export function impersonal(context: RequestContext): RequestContext {
  return {
    ...anonymous(context),
    clientAddress: '',
    hasAccount: async () => false,
    markSignedIn() {},
  };
}

function refuse(): never {
  const fix = "Give the fetcher { scope: 'shopper' }, or mark the page private.";
  throw new HttpError(403, 'PUBLIC_PAGE', `A public page has no shopper. ${fix}`);
}
