import type { CatalogSource, SourceSku } from '../../src/commerce/catalog-source.ts';
import { product, sku } from '../backends/support/shop.ts';
import type { shopPerFile } from '../support/in-process-shop.ts';

const variant = (cents: number, optionValues: string[], details: Partial<SourceSku> = {}) =>
  sku(cents, { optionValues, ...details });

/** Clothes to narrow by facets, and homeware to find by text. */
export const catalog: CatalogSource = {
  collections: [
    { id: 'clothes', name: 'Clothes', description: '', parentId: null },
    {
      id: 'shirts',
      name: 'Shirts',
      description: '',
      parentId: 'clothes',
      translations: { de: { name: 'Hemden' } },
    },
    { id: 'coats', name: 'Coats', description: '', parentId: 'clothes' },
    { id: 'home', name: 'Home', description: '', parentId: null },
  ],
  products: [
    product('oxford', {
      name: 'Oxford Shirt',
      collectionIds: ['shirts'],
      optionNames: ['Colour', 'Size'],
      skus: [
        variant(4000, ['Blue', 'M'], { stock: 1, code: 'OX-1042-M' }),
        variant(4500, ['Red', 'S'], { stock: 0 }),
      ],
      translations: {
        de: { name: 'Anzughemd', options: { Colour: { name: 'Farbe', values: { Blue: 'Blau' } } } },
      },
    }),
    product('flannel', {
      name: 'Flannel Shirt',
      collectionIds: ['shirts'],
      optionNames: ['colour', 'Size'],
      skus: [variant(2000, ['blue', 'S'], { stock: 0 })],
    }),
    product('parka', {
      name: 'Parka',
      collectionIds: ['coats'],
      optionNames: ['Colour'],
      skus: [variant(15_000, ['Red'], { stock: 0, backorder: true })],
    }),
    product('tray', {
      name: 'Tray',
      descriptionHtml: '<p>Carries a <strong>mug</strong> &amp; a teapot.</p>',
      collectionIds: ['home'],
    }),
    product('mug', {
      name: 'Crème Mug',
      brand: 'Großmann',
      collectionIds: ['home'],
      skus: [
        sku(1200, {
          prices: {
            USD: { listPrice: 1200, salePrice: null },
            JPY: { listPrice: 1800, salePrice: null },
          },
        }),
      ],
      translations: { ja: { name: '白い陶器のマグカップ' }, ar: { name: 'كُوب القهوة الأبيض' } },
    }),
    product('teapot', {
      name: 'Ceramic Teapot',
      collectionIds: ['home'],
      skus: [
        sku(3000, {
          prices: {
            USD: { listPrice: 3000, salePrice: null },
            JPY: { listPrice: 4800, salePrice: null },
          },
        }),
      ],
      translations: { ja: { name: '急須' }, ar: { name: 'إبريق شاي' } },
    }),
    product('secret', {
      name: 'Prototype Mug',
      published: false,
      collectionIds: ['shirts'],
      optionNames: ['Colour'],
      skus: [variant(100, ['Gold'])],
    }),
  ],
};

/** Short ways to a shop's search. */
export function searching(shop: ReturnType<typeof shopPerFile>) {
  const search = async (query: string | Record<string, string>) =>
    (await shop.get(`/ccstore/v1/search?${new URLSearchParams(query).toString()}`)).json;
  return {
    search,
    ids: async (query: string | Record<string, string>): Promise<string[]> =>
      (await search(query)).items.map(({ id }) => id),
    /** The counts of one facet, by value id. */
    counts: async (query: string, facetId: string) => {
      const facet = (await search(query)).facets.find(({ id }) => id === facetId);
      return Object.fromEntries(facet?.values.map(({ id, count }) => [id, count]) ?? []);
    },
  };
}
