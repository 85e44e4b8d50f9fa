import { z } from 'zod';
import type { CatalogProduct, CatalogSku } from '../../../commerce/catalog.ts';
import { sanitizedToText, sanitizeHtml } from '../../../commerce/sanitize-html.ts';
import type { Connection } from '../connection.ts';
import { listOf } from '../lists.ts';
import { assetSchema, pictureOf, SLUG_FIELDS, slugOf, slugsSchema, stockOf } from './fields.ts';

const MAX_SUMMARY_LENGTH = 200;

export const VARIANT_LIST_FIELDS = `totalItems items {
  id sku price priceWithTax stockLevel featuredAsset { preview } options { groupId name }
}`;

export const PRODUCT_FIELDS = `
  id name description ${SLUG_FIELDS}
  featuredAsset { preview } assets { preview }
  optionGroups { id name } collections { id parentId }
  variantList { ${VARIANT_LIST_FIELDS} }`;

export const variantSchema = z.object({
  id: z.string(),
  sku: z.string(),
  price: z.number(),
  priceWithTax: z.number(),
  stockLevel: z.string(),
  featuredAsset: assetSchema.nullable(),
  options: z.array(z.object({ groupId: z.string(), name: z.string() })),
});

export const productSchema = slugsSchema.extend({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  featuredAsset: assetSchema.nullable(),
  assets: z.array(assetSchema),
  optionGroups: z.array(z.object({ id: z.string(), name: z.string() })),
  collections: z.array(z.object({ id: z.string(), parentId: z.string() })),
  variantList: listOf(variantSchema),
});

export type VendureProduct = z.output<typeof productSchema>;

/** Null for a product with nothing to sell in the connection's currency. */
export function presentProduct(
  connection: Connection,
  product: VendureProduct,
): CatalogProduct | null {
  const { id, name, optionGroups, collections } = product;
  const skus = presentSkus(connection, product);
  if (skus.length === 0) return null;

  const urls = [product.featuredAsset, ...product.assets].map(pictureOf);
  const pictures = new Set([...urls, ...skus.map(({ imageUrl }) => imageUrl)]);
  const parentIds = collections.map(({ parentId }) => parentId);
  return {
    id,
    slug: slugOf(product, connection.channel),
    name,
    brand: null,
    ...splitDescription(sanitizeHtml(product.description)),
    images: [...pictures].flatMap((url) => (url ? { url, alt: name } : [])),
    options: optionGroups.map((group) => ({
      name: group.name,
      values: [...new Set(skus.flatMap(({ options }) => options[group.name] ?? []))],
    })),
    skus,
    collectionIds: collections.map((each) => each.id).filter((each) => !parentIds.includes(each)),
  };
}

function presentSkus(
  { channel, toMinorUnits }: Connection,
  { variantList, optionGroups }: VendureProduct,
): CatalogSku[] {
  // Vendure gives 0 for a variant with no price in the currency, and would sell it for that.
  const priced = variantList.items.filter(({ price }) => price > 0);
  return priced.map((variant) => ({
    id: variant.id,
    code: variant.sku || null,
    options: Object.fromEntries(
      optionGroups.flatMap(({ id, name }) =>
        variant.options.filter(({ groupId }) => groupId === id).map((each) => [name, each.name]),
      ),
    ),
    listPrice: toMinorUnits(channel.pricesIncludeTax ? variant.priceWithTax : variant.price),
    salePrice: null,
    imageUrl: pictureOf(variant.featuredAsset),
    stock: stockOf(variant.stockLevel),
  }));
}

/** Vendure has one text. A short first paragraph with no markup is taken out as the summary. */
function splitDescription(html: string): Pick<CatalogProduct, 'summary' | 'descriptionHtml'> {
  const [, lead = '', rest = ''] = /^<p>([^<]+)<\/p>(.*)$/s.exec(html) ?? [];
  if (lead && lead.length <= MAX_SUMMARY_LENGTH)
    return { summary: sanitizedToText(lead), descriptionHtml: rest.trim() };
  const [first] = new Intl.Segmenter('en', { granularity: 'sentence' }).segment(
    sanitizedToText(html),
  );
  const sentence = first?.segment.trim() ?? '';
  return { summary: sentence.length <= MAX_SUMMARY_LENGTH ? sentence : '', descriptionHtml: html };
}
