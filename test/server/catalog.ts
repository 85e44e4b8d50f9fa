import { skuId } from '../../src/commerce/catalog-names.ts';
import { product, sku } from '../backends/support/shop.ts';

export const HOSTILE = '</script><script>alert(1)</script><!-- & "quotes" \u2028';

export const bowlIds = Array.from({ length: 50 }, (_, index) => `bowl-${index + 10}`);

export const catalog = {
  collections: [
    { id: 'table', name: 'Table', description: 'For the table.', parentId: null },
    { id: 'bowls', name: 'Bowls', description: '', parentId: 'table' },
  ],
  products: [
    product('mug', {
      name: 'Mug',
      summary: 'Holds tea.',
      descriptionHtml: '<p>Holds tea.</p>',
      images: [{ url: '/media/mug.svg', alt: 'A mug' }],
      optionNames: ['Size'],
      collectionIds: ['table'],
      skus: [
        sku(1999, { optionValues: ['Small'], stock: 3 }),
        sku(0, { optionValues: ['Large'], prices: { USD: { listPrice: 3000, salePrice: 2410 } } }),
      ],
    }),
    ...bowlIds.map((id, index) =>
      product(id, { name: `Name of ${id}`, collectionIds: ['bowls'], skus: [sku(500 + index)] }),
    ),
    product('hostile', { name: HOSTILE, summary: HOSTILE }),
    product('茶碗.2', { name: '茶碗' }),
    product('hidden', { published: false }),
  ],
};

export const item = (productId: string, options: string[] = [], quantity = 1) => ({
  productId,
  catRefId: skuId(productId, options),
  quantity,
});
