import { isDeepStrictEqual } from 'node:util';
import { TAGS } from '../../commerce/page-tags.ts';
import type { SiteLocale, Storefront } from '../assets/storefront.ts';

/**
 * The tags of the pages that differ between two storefronts. It compares what pages are made from,
 * and not documents, so a change to a shared container finds just the pages that hold it.
 */
export function changedTags(before: Storefront, after: Storefront): string[] {
  if (
    !isDeepStrictEqual(before.siteLocales.map(withoutPages), after.siteLocales.map(withoutPages))
  ) {
    return [TAGS.all];
  }
  const tags = changedKeys(before.redirects, after.redirects).map(TAGS.path);
  for (const [index, old] of before.siteLocales.entries()) {
    const { byAddress, byType } = after.siteLocales[index] ?? old;
    tags.push(...changedKeys(old.byAddress, byAddress).map(TAGS.path));
    for (const key of changedKeys(old.byType, byType)) {
      const layout = byType.get(key) ?? old.byType.get(key);
      if (layout) tags.push(TAGS.pageType(layout.asset.pageType));
    }
  }
  return [...new Set(tags)];
}

function withoutPages({ byAddress, byType, ...rest }: SiteLocale): object {
  return rest;
}

function changedKeys<Value>(before: Map<string, Value>, after: Map<string, Value>): string[] {
  const keys = new Set([...before.keys(), ...after.keys()]);
  return [...keys].filter((key) => !isDeepStrictEqual(before.get(key), after.get(key)));
}
