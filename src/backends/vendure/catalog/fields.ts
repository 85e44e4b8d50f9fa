// What products, collections and the lines of a cart have in common.
import { z } from 'zod';
import type { Stock } from '../../../commerce/catalog.ts';
import { isPictureUrl } from '../../../commerce/sanitize-html.ts';
import type { Channel } from '../channel.ts';

export const assetSchema = z.object({ preview: z.string() });

export const SLUG_FIELDS = 'slug translations { languageCode slug }';

export const slugsSchema = z.object({
  slug: z.string(),
  translations: z.array(z.object({ languageCode: z.string(), slug: z.string() })),
});

/** Vendure translates slugs. Ours are the same in every locale, so the default language's serves. */
export function slugOf(
  { slug, translations }: z.output<typeof slugsSchema>,
  channel: Channel,
): string {
  const own = translations.find(({ languageCode }) => languageCode === channel.defaultLanguageCode);
  return own?.slug || slug || '-';
}

/** An asset's `source` may be a film or a PDF, but its preview is always a picture. */
export function pictureOf(asset: z.output<typeof assetSchema> | null): string | null {
  return asset && isPictureUrl(asset.preview) ? asset.preview : null;
}

/** Reads the words of Vendure's default `StockDisplayStrategy`, and a count of 0 from another. */
export function stockOf(level: string): Stock {
  if (level === 'OUT_OF_STOCK' || Number(level) <= 0)
    return { status: 'OUT_OF_STOCK', quantity: 0 };
  return { status: level === 'LOW_STOCK' ? level : 'IN_STOCK', quantity: null };
}

/** Sorts into the order in which staff made things, as far as their ids tell it. */
export function byId(one: { id: string }, other: { id: string }): number {
  return one.id.localeCompare(other.id, 'en', { numeric: true });
}
