import { IMAGES_ROUTE, STORE_API } from '../../commerce/store-api.ts';
import { withBasePath } from '../../layout/site.ts';
import type { CrawlerContext } from './crawler-contexts.ts';

/** The text of `robots.txt`, which keeps crawlers off the APIs and private pages, but not pictures. */
export function renderRobots(contexts: CrawlerContext[]): string {
  const privatePaths = contexts.flatMap(({ siteLocale: { byAddress, basePath } }) =>
    [...byAddress]
      .filter(([, { asset }]) => asset.private)
      .map(([address]) => withBasePath(basePath, encodeURI(address))),
  );
  const lines = [
    'User-agent: *',
    // First, for the crawlers that obey the first rule that matches and not the longest.
    `Allow: ${IMAGES_ROUTE}`,
    `Disallow: ${STORE_API}/`,
    'Disallow: /ccadmin/',
    // A rule is a prefix: without its end, /cart would also hide /cartridges.
    ...privatePaths.flatMap((path) => [`Disallow: ${path}$`, `Disallow: ${path}?`]),
    '',
    ...contexts.map(({ origin }) => `Sitemap: ${origin}/sitemap.xml`),
  ];
  return `${[...new Set(lines)].join('\n')}\n`;
}
