import { toLocation } from '../../layout/page.ts';
import { CATALOG_PATH, withBasePath } from '../../layout/site.ts';
import type { Transport } from '../../store/transport.ts';
import { addressOfPage } from '../assets/address-of-page.ts';
import type { Layout } from '../assets/index-layouts.ts';
import { withoutDefaultLocale } from '../assets/site-locales.ts';
import { decodePath, isLocalUrl } from '../http/urls.ts';
import type { RequestContext } from '../request/request-context.ts';
import { makePage, type HeadedPage } from './make-page.ts';
import { findSubject, layoutFor, type Subject } from './subject.ts';

/** What is at a URL. */
export type Resolution =
  | ({ kind: 'page' } & HeadedPage)
  | { kind: 'redirect'; location: string; status: 301 | 302 }
  | { kind: 'notFound' };

/** Finds a URL's page. It rejects when the back end cannot say, for that is not a 404. */
export async function resolveRoute(
  context: RequestContext,
  url: URL,
  transport: Transport,
): Promise<Resolution> {
  const { siteLocale } = context;
  const { basePath, byAddress, byType } = siteLocale;
  if (url.pathname !== '/' && url.pathname.endsWith('/')) {
    return redirectTo(url.pathname.replace(/\/+$/, ''), url);
  }
  // Where every site has a path of its own, the bare host leads to the first.
  if (!`${url.pathname}/`.startsWith(`${basePath}/`)) {
    return url.pathname === '/' ? redirectTo(basePath, url, 302) : { kind: 'notFound' };
  }

  const escapedPath = toLocation(url, basePath).path;
  const path = decodePath(escapedPath);
  if (path === undefined) return { kind: 'notFound' };
  const moved = (target: string, status?: 301 | 302): Resolution =>
    redirectTo(withBasePath(basePath, target), url, status);

  const redirect = context.redirects.get(path);
  if (redirect) return moved(redirect.to, redirect.permanent ? 301 : 302);

  const addressed = byAddress.get(path) ?? (path === '/' ? byType.get('home') : undefined);
  if (addressed) return admit(context, addressed.asset, url);

  const [, pageType = '', escapedId = ''] = CATALOG_PATH.exec(escapedPath) ?? [];
  const subject = pageType ? await findSubject(pageType, escapedId, transport) : undefined;
  const layout = subject && layoutFor(pageType, subject, byType);
  if (!subject || !layout) {
    const shorter = withoutDefaultLocale(siteLocale, escapedPath);
    return shorter && isLocalUrl(shorter) ? moved(shorter) : { kind: 'notFound' };
  }
  if (decodePath(subject.item.route) !== path) return moved(subject.item.route);
  return admit(context, layout.asset, url, subject);
}

/** Gives the page, unless it is secured and the shopper must sign in first. */
async function admit(
  context: RequestContext,
  layout: Layout,
  url: URL,
  subject?: Subject,
): Promise<Resolution> {
  const isOpen = !layout.secured || layout.pageType === 'login' || (await context.hasAccount());
  if (isOpen) return { kind: 'page', ...makePage(context, layout, url, subject) };
  const { siteLocale } = context;
  const login = addressOfPage(siteLocale, 'login');
  if (!login) return { kind: 'notFound' };
  const next = encodeURIComponent(toLocation(url, siteLocale.basePath).path + url.search);
  return redirectTo(withBasePath(siteLocale.basePath, `${login}?next=${next}`), url, 302);
}

/** The query goes along, so that a campaign's parameters survive, unless the target has its own. */
function redirectTo(target: string, { search }: URL, status: 301 | 302 = 301): Resolution {
  const location = target.includes('?') ? target : target.replace(/#|$/, (hash) => search + hash);
  return { kind: 'redirect', location, status };
}
