/** What campaigns and ad networks add to links. No page depends on them. */
const TRACKING =
  /^(utm_\w+|(g|d|fb|tt|tw|y)clid|msclkid|[gw]braid|gad_\w+|gclsrc|srsltid|_g[al]|mc_[ce]id|_kx|igshid|epik)(=|$)/;

/** The URL less its tracking parameters. The others stay exactly as they are written. */
export function withoutTracking(url: URL): URL {
  const pairs = url.search.slice(1).split('&');
  const kept = pairs.filter((pair) => !TRACKING.test(pair));
  return kept.length === pairs.length
    ? url
    : Object.assign(new URL(url), { search: kept.join('&') });
}
