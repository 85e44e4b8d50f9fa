import type { SiteLocale } from './storefront.ts';

/** The path, without the base, of the page with this `shortName`. A site's own page comes first. */
export function addressOfPage({ byAddress }: SiteLocale, pageType: string): string | undefined {
  const found = [...byAddress].findLast(([, { asset }]) => asset.pageType === pageType);
  return found && encodeURI(found[0]);
}
