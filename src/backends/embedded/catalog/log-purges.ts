// Which cached pages a change to one product concerns. Any wider change purges the whole catalog.
import { TAGS } from '../../../commerce/page-tags.ts';
import { logPurge } from '../../../database/purges.ts';
import type { Queries, Tables } from '../../../database/tables.ts';
import { describeStock } from './stock.ts';

/** For a SKU whose stock becomes another. Most sales change nothing that shoppers are told. */
export async function purgeStock(
  db: Queries,
  sku: Tables['skus'],
  stock: number | null,
): Promise<void> {
  const [before, after] = [describeStock(sku), describeStock({ ...sku, stock })];
  if (before.status === after.status && before.quantity === after.quantity) return;
  const isOfferChanged = [before.status, after.status].includes('OUT_OF_STOCK');
  if (isOfferChanged) await purgeOffer(db, sku.product_id);
  else await logPurge(db, [TAGS.product(sku.product_id)]);
}

/** For a change that may also move a product in a list, or change the count of a facet. */
export async function purgeOffer(db: Queries, productId: string): Promise<void> {
  const lists = await db
    .selectFrom('listings')
    .select('collection_id')
    .distinct()
    .where('product_id', '=', productId)
    .execute();
  const offers = lists.map(({ collection_id }) => TAGS.offers(collection_id));
  await logPurge(db, [TAGS.product(productId), ...offers]);
}

/** For a change to which products and collections there are. */
export function purgeCatalog(db: Queries): Promise<void> {
  return logPurge(db, [TAGS.catalog]);
}
