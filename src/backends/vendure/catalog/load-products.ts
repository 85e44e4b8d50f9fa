import { z } from 'zod';
import type { CatalogProduct } from '../../../commerce/catalog.ts';
import { couldBeId } from '../channel.ts';
import type { Connection } from '../connection.ts';
import { listOf, readList } from '../lists.ts';
import { operation } from '../shop-api.ts';
import {
  presentProduct,
  PRODUCT_FIELDS,
  productSchema,
  VARIANT_LIST_FIELDS,
  variantSchema,
  type VendureProduct,
} from './present-product.ts';

const PRODUCTS = operation(
  `query Products($ids: [String!]!, $skip: Int!) {
    products(options: { filter: { id: { in: $ids } }, sort: { id: ASC }, skip: $skip }) {
      totalItems items { ${PRODUCT_FIELDS} }
    }
  }`,
  { products: listOf(productSchema) },
);

const VARIANTS = operation(
  `query Variants($id: ID!, $skip: Int!) {
    product(id: $id) { variantList(options: { skip: $skip }) { ${VARIANT_LIST_FIELDS} } }
  }`,
  { product: z.object({ variantList: listOf(variantSchema) }).nullable() },
);

/** Those of the products that are on offer, in the order of `productIds`. */
export async function loadProducts(
  connection: Connection,
  productIds: string[],
): Promise<CatalogProduct[]> {
  const { channel, sellsInCurrency, call } = connection;
  const ids = [...new Set(productIds)].filter((id) => couldBeId(channel, id));
  if (ids.length === 0 || !sellsInCurrency) return [];
  const found = await readList(async (skip) => (await call(PRODUCTS, { ids, skip })).products);
  const whole = await Promise.all(found.map((product) => withAllVariants(connection, product)));
  return whole
    .toSorted((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id))
    .flatMap((product) => presentProduct(connection, product) ?? []);
}

async function withAllVariants(
  { call }: Connection,
  product: VendureProduct,
): Promise<VendureProduct> {
  const { id, variantList } = product;
  const items = await readList(async (skip) => {
    if (skip === 0) return variantList;
    return (
      (await call(VARIANTS, { id, skip })).product?.variantList ?? { items: [], totalItems: 0 }
    );
  });
  return { ...product, variantList: { items, totalItems: items.length } };
}
