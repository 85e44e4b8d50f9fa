import { groupBy } from '../../../commerce/group-by.ts';
import type { Queries } from '../../../database/tables.ts';
import { parseStrings } from '../catalog/json-columns.ts';
import { selectSkusOnSale } from '../catalog/offered-skus.ts';
import { orderLimit } from '../catalog/stock.ts';
import type { OutlinedProduct } from './outline.ts';
import { COLLECTION_FACET, IN_STOCK, optionFacet, STOCK_FACET, toId } from './traits.ts';
import type { Traits } from './traits.ts';

/** A product that shoppers can find in one currency. */
export interface Offer {
  product: OutlinedProduct;
  /** That of its cheapest SKU, which is the one that listings show. */
  price: number;
  /**
   * The numbers of its collections' traits, then those of each SKU's, each group followed by `END`.
   * A search runs through these for every product, far faster in one list than in one for each SKU.
   */
  traits: number[];
}

/** Ends a group of an offer's traits. */
export const END = -1;

/** By product number. A product that is hidden, or has no price in the currency, has none. */
export type Offers = (Offer | undefined)[];

/** Reads the products' offers anew, into `offers`. */
export async function updateOffers(
  db: Queries,
  products: OutlinedProduct[],
  { currencyCode, offers, traits }: { currencyCode: string; offers: Offers; traits: Traits },
): Promise<void> {
  const rows = await selectSkus(db, currencyCode, products);
  const skusByProduct = groupBy(rows, (sku) => sku.product_id);
  for (const product of products) {
    const skus = skusByProduct.get(product.id);
    offers[product.number] = skus && toOffer(product, skus, traits);
  }
}

type Sku = Awaited<ReturnType<typeof selectSkus>>[number];

function selectSkus(db: Queries, currencyCode: string, products: OutlinedProduct[]) {
  const ids = products.map(({ id }) => id);
  return selectSkusOnSale(db, currencyCode)
    .where('skus.product_id', 'in', ids)
    .select(['product_id', 'option_names_json', 'option_values_json', 'stock', 'backorder'])
    .select((eb) => eb.fn.coalesce('sale_price', 'list_price').as('price'))
    .orderBy('skus.position')
    .execute();
}

function toOffer(product: OutlinedProduct, skus: [Sku, ...Sku[]], traits: Traits): Offer {
  const facets = parseStrings(skus[0].option_names_json).map(optionFacet);
  const collections = product.collections.map((each) => traits.numberOf(COLLECTION_FACET, each));

  function traitsOf(sku: Sku): number[] {
    const values = parseStrings(sku.option_values_json);
    const options = facets.flatMap((facet, index) => {
      const name = values[index];
      return name ? traits.numberOf(facet, { id: toId(name), name }) : [];
    });
    // Numbered even when nothing is in stock, so that the facet is always there to choose.
    const inStock = traits.numberOf(STOCK_FACET, IN_STOCK);
    return options.concat(orderLimit(sku) > 0 ? inStock : [], END);
  }
  const price = Math.min(...skus.map((sku) => sku.price));
  return { product, price, traits: collections.concat(END, ...skus.map(traitsOf)) };
}
