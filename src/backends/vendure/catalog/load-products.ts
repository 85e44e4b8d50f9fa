import type { CatalogProduct } from '../../../commerce/catalog.ts';
import { couldBeId } from '../channel.ts';
import type { Connection } from '../connection.ts';
import { readList } from '../lists.ts';
import { onError } from '../shop-api.ts';
import { presentProduct } from './present-product.ts';
import { priceOneByOne } from './price-one-by-one.ts';
import {
  WITH_PRICES,
  WITHOUT_PRICES,
  type ProductQueries,
  type VendureProduct,
} from './product-schema.ts';

/** Those of the products that are on offer, in the order of `productIds`. */
export async function loadProducts(
  connection: Connection,
  productIds: string[],
): Promise<CatalogProduct[]> {
  const ids = [...new Set(productIds)].filter((id) => couldBeId(connection.channel, id));
  if (ids.length === 0 || !connection.sellsInCurrency) return [];
  // One variant with no price in the currency fails the whole query.
  const products =
    (await readProducts(connection, WITH_PRICES, ids).catch(
      onError('INTERNAL_SERVER_ERROR', null),
    )) ?? (await priceOneByOne(connection, await readProducts(connection, WITHOUT_PRICES, ids)));
  return products
    .toSorted((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id))
    .flatMap((product) => presentProduct(connection, product) ?? []);
}

async function readProducts(
  { call }: Connection,
  queries: ProductQueries,
  ids: string[],
): Promise<VendureProduct[]> {
  async function withAllVariants(product: VendureProduct): Promise<VendureProduct> {
    const items = await readList(async (skip) => {
      const page =
        skip === 0 ? product : (await call(queries.variants, { id: product.id, skip })).product;
      return page?.variantList ?? { items: [], totalItems: 0 };
    });
    return { ...product, variantList: { items, totalItems: items.length } };
  }

  const products = await readList(
    async (skip) => (await call(queries.products, { ids, skip })).products,
  );
  return Promise.all(products.map(withAllVariants));
}
