import type { CatalogService } from '../../commerce/catalog.ts';
import { withTimeout } from '../../jobs/with-timeout.ts';

/** Every page asks, even one that needs nothing else of the back end. */
const WAIT_MS = 500;

/** By a site's own list, which lasts as long as its storefront. */
const lastKnown = new WeakMap<string[], string[]>();

/** Without this, a catalog priced in dollars alone would be empty for whoever starts in euros. */
export async function offeredCurrencies(
  catalog: CatalogService,
  declared: string[],
): Promise<string[]> {
  const asked = declared.length > 1 && catalog.offeredCurrencies?.(declared);
  if (!asked) return declared;
  const learnt = asked.then((offered) => {
    lastKnown.set(
      declared,
      declared.filter((code) => offered.includes(code)),
    );
  });
  // If the back end is down, the calls that need it will say so.
  await withTimeout(WAIT_MS, () => learnt).catch(() => {});
  const offered = lastKnown.get(declared);
  return offered?.length ? offered : declared;
}
