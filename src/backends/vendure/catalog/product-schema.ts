import { z } from 'zod';
import { listOf } from '../lists.ts';
import { operation } from '../shop-api.ts';
import { assetSchema, SLUG_FIELDS, slugsSchema } from './fields.ts';

const variantSchema = z.object({
  id: z.string(),
  sku: z.string(),
  price: z.number(),
  priceWithTax: z.number(),
  stockLevel: z.string(),
  featuredAsset: assetSchema.nullable(),
  options: z.array(z.object({ groupId: z.string(), name: z.string() })),
});

const productSchema = slugsSchema.extend({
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

function productQueries(priceFields: string, variant: z.ZodType<z.output<typeof variantSchema>>) {
  const variantList = listOf(variant);
  const variantFields = `totalItems items {
    id sku ${priceFields} stockLevel featuredAsset { preview } options { groupId name }
  }`;
  return {
    products: operation(
      `query Products($ids: [String!]!, $skip: Int!) {
        products(options: { filter: { id: { in: $ids } }, sort: { id: ASC }, skip: $skip }) {
          totalItems
          items {
            id name description ${SLUG_FIELDS}
            featuredAsset { preview } assets { preview }
            optionGroups { id name } collections { id parentId }
            variantList { ${variantFields} }
          }
        }
      }`,
      { products: listOf(productSchema.extend({ variantList })) },
    ),
    variants: operation(
      `query Variants($id: ID!, $skip: Int!) {
        product(id: $id) { variantList(options: { skip: $skip }) { ${variantFields} } }
      }`,
      { product: z.object({ variantList }).nullable() },
    ),
  };
}

export type ProductQueries = ReturnType<typeof productQueries>;

export const WITH_PRICES = productQueries('price priceWithTax', variantSchema);

/** Every price is 0. */
export const WITHOUT_PRICES = productQueries(
  '',
  variantSchema.extend({ price: z.number().default(0), priceWithTax: z.number().default(0) }),
);
