import {
  STORE_API,
  type Collection,
  type CollectionTree,
  type List,
  type Product,
} from '../../commerce/store-api.ts';
import type { Filed } from '../../layout/asset-schemas.ts';
import type { Transport } from '../../store/transport.ts';
import { layoutKey, type Layout, type LayoutIndex } from '../assets/index-layouts.ts';
import { HttpError } from '../http/http-error.ts';

/** The product or the collection that a page is about. */
export interface Subject {
  item: Product | Collection;
  /** For each collection that holds it, those that lead there, the outermost first. */
  trails: Collection[][];
}

export function isProduct(item: Subject['item']): item is Product {
  return 'childSKUs' in item;
}

/** Asks the store API as the widgets will, so that each answer is read once. */
async function read<Json>(transport: Transport, path: string): Promise<Json | undefined> {
  const { status, json } = await transport({ url: `${STORE_API}/${path}` });
  if (status === 404) return undefined;
  if (status !== 200)
    throw new HttpError(status, 'CATALOG_FAILED', 'The catalog could not be read.');
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the answer is our own route's
  return json as Json;
}

function trailTo(id: string, trees: CollectionTree[]): Collection[] {
  for (const tree of trees) {
    if (tree.id === id) return [tree];
    const rest = trailTo(id, tree.childCategories);
    if (rest.length > 0) return [tree, ...rest];
  }
  return [];
}

/** Undefined when there is no such thing. It rejects when the back end cannot say. */
export async function findSubject(
  pageType: string,
  escapedId: string,
  transport: Transport,
): Promise<Subject | undefined> {
  const [item, collections] = await Promise.all([
    read<Subject['item']>(
      transport,
      `${pageType === 'product' ? 'products' : 'collections'}/${escapedId}`,
    ),
    // A product can be sold without its breadcrumbs.
    read<List<CollectionTree>>(transport, 'collections?filterKey=collectionLinks').catch(
      () => undefined,
    ),
  ]);
  if (!item) return undefined;
  const ids = isProduct(item) ? item.parentCategoryIds : [item.id];
  return { item, trails: ids.map((id) => trailTo(id, collections?.items ?? [])) };
}

/** The layout that lists the product, else the one that lists its nearest collection, else the usual. */
export function layoutFor(
  pageType: string,
  { item, trails }: Subject,
  byType: LayoutIndex['byType'],
): Filed<Layout> | undefined {
  const collections = trails.flatMap((trail) => trail.toReversed());
  return [
    layoutKey(pageType, 'products', item.id),
    ...collections.map(({ id }) => layoutKey(pageType, 'collections', id)),
    pageType,
  ]
    .map((key) => byType.get(key))
    .find(Boolean);
}
