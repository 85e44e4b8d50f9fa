import type { Logger } from '../../commerce/backend.ts';
import type { CommerceContext } from '../../commerce/context.ts';
import type { SiteLocale, Storefront } from '../assets/storefront.ts';
import { HttpError } from '../http/http-error.ts';
import type { Identity } from './identify-shopper.ts';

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

/** The same context as a public page has it: with no way to learn who is asking, or to mark them. */
export function anonymous(context: RequestContext): RequestContext {
  return { ...context, identify: refuse, renewIdentity: refuse, chooseCurrency: refuse };
}

/** The same context for a cached page, which may be rendered after the response has been sent. */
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
