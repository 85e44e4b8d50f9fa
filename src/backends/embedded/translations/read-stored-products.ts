import { groupBy } from '../../../commerce/group-by.ts';
import type { Queries } from '../../../database/tables.ts';
import type { StoredProduct } from '../../../import/translations/stored-product.ts';
import { inBatches } from '../catalog/in-batches.ts';
import { parsePictures, parseStrings } from '../catalog/json-columns.ts';

/** Those of the products that the shop has, hidden or not, by id. */
export async function readStoredProducts(
  db: Queries,
  ids: string[],
): Promise<Map<string, StoredProduct>> {
  const collections = await db.selectFrom('collections').select(['id', 'parent_id']).execute();
  const parentIds = new Map(collections.map(({ id, parent_id }) => [id, parent_id]));
  const pathTo = (id?: string | null): string[] => (id ? [...pathTo(parentIds.get(id)), id] : []);

  const stored = new Map<string, StoredProduct>();
  await inBatches(ids, async (batch) => {
    const products = await db
      .selectFrom('products')
      .leftJoin('product_collections as main', (join) =>
        join.onRef('main.product_id', '=', 'products.id').on('main.position', '=', 0),
      )
      .select(['id', 'option_names_json', 'images_json', 'main.collection_id'])
      .where('id', 'in', batch)
      .execute();
    const skus = await db
      .selectFrom('skus')
      .select(['product_id', 'option_values_json'])
      .where('product_id', 'in', batch)
      .orderBy('position')
      .execute();
    const skusByProduct = groupBy(skus, (sku) => sku.product_id);

    for (const { id, option_names_json, images_json, collection_id } of products) {
      stored.set(id, {
        optionNames: parseStrings(option_names_json),
        choices: skusByProduct.get(id)?.map((sku) => parseStrings(sku.option_values_json)) ?? [],
        imageUrls: parsePictures(images_json).map(({ url }) => url),
        collectionIds: pathTo(collection_id),
      });
    }
  });
  return stored;
}
