import { randomBytes, randomUUID } from 'node:crypto';
import type { Address } from '../../commerce/address.ts';
import type { CommerceBackend } from '../../commerce/backend.ts';
import type { CartAddition } from '../../commerce/cart.ts';
import type { CatalogProduct, StockStatus } from '../../commerce/catalog.ts';
import type { CallerContext, CommerceContext } from '../../commerce/context.ts';
import { MAX_LIST_LIMIT } from '../../commerce/store-api.ts';
import type { BackendContractOptions } from './options.ts';

const NEW_YORK: Address = {
  firstName: 'Mary Ann',
  lastName: 'van der Berg',
  address1: '1 Example Street',
  city: 'New York',
  state: 'NY',
  postalCode: '10001',
  country: 'US',
};

const SHOP = {
  name: 'Contract',
  orderUrl: 'https://shop.example/order',
  resetUrl: 'https://shop.example/reset-password',
};

/** The first page of the catalog, as long as a page can be. */
export const EVERYTHING = { sort: 'featured', offset: 0, limit: MAX_LIST_LIMIT } as const;

/** A back end under test, with sample data from its catalog. */
export interface Trial {
  backend: CommerceBackend;
  options: BackendContractOptions;
  context: CommerceContext;
  address: Address;
  /** The first 250. */
  products: CatalogProduct[];
  /** A browser that the shop has never seen. */
  newShopper: () => CallerContext;
  /** Some of a SKU, to add to a cart. Each index is another SKU. */
  item: (index: number, quantity?: number, status?: StockStatus) => CartAddition;
}

export function newEmail(): string {
  return `contract-${randomUUID()}@example.com`;
}

/** Reads the catalog of a back end that has been started. */
export async function startTrial(
  backend: CommerceBackend,
  options: BackendContractOptions,
): Promise<Trial> {
  const { locale = 'en-US', currencyCode = 'USD', address = NEW_YORK } = options;
  const context = { siteId: 'main', locale, currencyCode };
  const { items: products } = await backend.catalog.listProducts(context, EVERYTHING);
  const offers = products.flatMap(({ id, skus }) => skus.map((sku) => ({ productId: id, sku })));
  let shoppers = 0;

  return {
    backend,
    options,
    context,
    address,
    products,
    newShopper: () => ({
      ...context,
      shopperId: randomBytes(32).toString('base64url'),
      clientAddress: `2001:db8::${(shoppers += 1)}`,
      shop: SHOP,
    }),
    item(index, quantity = 1, status = 'IN_STOCK') {
      const offer = offers.filter(({ sku }) => sku.stock.status === status)[index];
      if (offer) return { productId: offer.productId, skuId: offer.sku.id, quantity };
      throw new Error(
        `The contract needs ${index + 1} or more SKUs that are ${status} among the first ${MAX_LIST_LIMIT} products.`,
      );
    },
  };
}
