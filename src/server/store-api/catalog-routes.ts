import { z } from 'zod';
import { PRODUCT_SORTS, type CatalogProduct } from '../../commerce/catalog.ts';
import { CommerceError } from '../../commerce/commerce-error.ts';
import {
  MAX_LIST_LIMIT,
  type CollectionTree,
  type List,
  type Product,
} from '../../commerce/store-api.ts';
import { idListSchema, idSchema, noInput, pagingShape } from '../http/parse-input.ts';
import { presentCollections, presentProduct, presentStock } from './present-catalog.ts';
import { defineRoute, type Route, type RouteCall } from './route.ts';

function pageOf<Item>(
  all: Item[],
  { offset, limit }: { offset: number; limit: number },
): List<Item> {
  return { items: all.slice(offset, offset + limit), totalResults: all.length, offset, limit };
}

/** A context lasts for one request, in which several routes may want the same. */
const collectionsRead = new WeakMap<object, Promise<Map<string, CollectionTree>>>();
const productsRead = new WeakMap<object, Map<string, Promise<CatalogProduct | null>>>();

function readCollections({ backend, context }: RouteCall): Promise<Map<string, CollectionTree>> {
  const read =
    collectionsRead.get(context) ??
    backend.catalog.listCollections(context).then(presentCollections);
  collectionsRead.set(context, read);
  return read;
}

/** The collection, or a refusal if shoppers can see none with this id. */
export async function findCollection(call: RouteCall, id: string): Promise<CollectionTree> {
  const tree = (await readCollections(call)).get(id);
  if (!tree) throw new CommerceError('COLLECTION_NOT_FOUND', `There is no collection "${id}".`);
  return tree;
}

/** The product that the path names, or a refusal. */
export async function findProduct({ backend, context, id }: RouteCall): Promise<CatalogProduct> {
  const reads = productsRead.get(context) ?? new Map<string, Promise<CatalogProduct | null>>();
  const read = reads.get(id) ?? backend.catalog.getProduct(context, id);
  productsRead.set(context, reads.set(id, read));
  const product = await read;
  if (!product) throw new CommerceError('PRODUCT_NOT_FOUND', `There is no product "${id}".`);
  return product;
}

export const catalogRoutes: Route[] = [
  defineRoute({
    method: 'GET',
    path: 'products',
    input: z.object({
      categoryId: idSchema.optional(),
      productIds: idListSchema.optional(),
      sort: z.enum(PRODUCT_SORTS).default('featured'),
      ...pagingShape(24),
    }),
    async handle({ categoryId, ...query }, call): Promise<List<Product>> {
      const { backend, context } = call;
      const found = await backend.catalog.listProducts(context, {
        ...query,
        collectionId: categoryId,
      });
      if (categoryId && found.total === 0) await findCollection(call, categoryId);
      const items = found.items.map((product) => presentProduct(product, context.currencyCode));
      return { items, totalResults: found.total, offset: query.offset, limit: query.limit };
    },
  }),

  defineRoute({
    method: 'GET',
    path: 'products/:id',
    input: noInput,
    async handle(_, call): Promise<Product> {
      return presentProduct(await findProduct(call), call.context.currencyCode);
    },
  }),

  defineRoute({
    method: 'GET',
    path: 'collections',
    input: z.object({ categoryIds: idListSchema.optional(), ...pagingShape(MAX_LIST_LIMIT) }),
    async handle({ categoryIds, ...paging }, call): Promise<List<CollectionTree>> {
      const trees = await readCollections(call);
      if (categoryIds)
        return pageOf(
          categoryIds.flatMap((id) => trees.get(id) ?? []),
          paging,
        );
      const topLevel = [...trees.values()].filter((tree) => tree.parentCategoryId === null);
      return pageOf(topLevel, paging);
    },
  }),

  defineRoute({
    method: 'GET',
    path: 'collections/:id',
    input: noInput,
    handle: (_, call) => findCollection(call, call.id),
  }),

  defineRoute({
    method: 'GET',
    path: 'stockStatus',
    input: z.object({ productIds: idListSchema, ...pagingShape(MAX_LIST_LIMIT) }),
    async handle({ productIds, ...paging }, { backend, context }) {
      const query = { productIds, sort: 'featured', offset: 0, limit: MAX_LIST_LIMIT } as const;
      const { items } = await backend.catalog.listProducts(context, query);
      const levels = items.flatMap(({ id: productId, skus }) =>
        skus.map((sku) => ({ productId, catRefId: sku.id, ...presentStock(sku.stock) })),
      );
      return pageOf(levels, paging);
    },
  }),
];
