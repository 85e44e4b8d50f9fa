import type { Logger } from '../../commerce/backend.ts';
import type { Database } from '../../database/database.ts';
import type { Live } from '../publishing/live.ts';
import { encodeTag } from './cdn-headers.ts';
import { followPurges, type PurgeFollower } from './follow-purges.ts';
import type { CacheSettings } from './options.ts';
import { createPageCache, type PageCache } from './page-cache.ts';
import { changedTags } from './publication-tags.ts';

/** A process's cache, and what keeps it true. */
export interface OpenCache {
  pages: PageCache;
  purges: PurgeFollower;
  settings: CacheSettings;
}

/** Starts a cache that follows the publications and the purges of every process. */
export async function openCache(
  settings: CacheSettings,
  { database, live, logger }: { database: Database; live: Live; logger: Logger },
): Promise<OpenCache> {
  const pages = createPageCache(Math.round(settings.megabytes * 1e6), settings.freshSeconds * 1000);

  async function tellCdn(tags: string[]): Promise<void> {
    await settings.onPurge?.(tags.map(encodeTag));
  }
  function purge(tags: string[]): void {
    pages.purge(tags);
    tellCdn(tags).catch((error: unknown) => logger.error({ err: error }, 'onPurge failed.'));
  }

  let storefront = live.storefront();
  live.onChange(() => {
    const tags = changedTags(storefront, live.storefront());
    storefront = live.storefront();
    if (tags.length > 0) purge(tags);
  });
  return { pages, purges: await followPurges(database, purge, logger), settings };
}
