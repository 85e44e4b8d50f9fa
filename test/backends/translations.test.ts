import { skuId } from '../../src/commerce/catalog-names.ts';
import type { ProductTranslation } from '../../src/commerce/catalog-source.ts';
import { product, sku, USD, shopPerTest } from './support/shop.ts';

const shop = shopPerTest();
const { catalog, cart } = shop.backend;
const speaking = (locale: string) => ({ ...USD, locale, shopperId: 'ada' });

const GERMAN: ProductTranslation = {
  name: 'Becher',
  summary: 'Für Kaffee.',
  options: { Size: { name: 'Größe', values: { Small: 'Klein', Large: 'Groß' } } },
  imageAlts: { '/mug.svg': 'Ein Becher' },
};
const SWISS: ProductTranslation = {
  name: 'Tasse',
  summary: '',
  options: { Size: { values: { Large: 'Gross' } } },
};

const mug = (translations: Record<string, ProductTranslation>) =>
  product('mug', {
    name: 'Mug',
    summary: 'For coffee.',
    descriptionHtml: '<p>Stoneware</p>',
    images: [{ url: '/mug.svg', alt: 'A mug' }],
    optionNames: ['Size'],
    skus: [sku(100, { optionValues: ['Small'], stock: 3 }), sku(200, { optionValues: ['Large'] })],
    translations,
  });
const mugs = (size: string, quantity = 1) => [
  { productId: 'mug', skuId: skuId('mug', [size]), quantity },
];

describe('a translated product', () => {
  beforeEach(() => shop.save([mug({ de: GERMAN, 'de-CH': SWISS })]));

  it('falls back text by text, from region to language to the original', async () => {
    expect(await catalog.getProduct(speaking('de-CH'), 'mug')).toMatchObject({
      id: 'mug',
      slug: 'mug',
      name: 'Tasse',
      summary: 'Für Kaffee.',
      descriptionHtml: '<p>Stoneware</p>',
      images: [{ url: '/mug.svg', alt: 'Ein Becher' }],
      options: [{ name: 'Größe', values: ['Klein', 'Gross'] }],
      skus: [
        { id: skuId('mug', ['Small']), options: { Größe: 'Klein' } },
        { id: skuId('mug', ['Large']), options: { Größe: 'Gross' } },
      ],
    });
  });

  it.each([
    ['de', 'Becher'],
    ['de-AT', 'Becher'],
    ['DE-ch', 'Tasse'],
    ['fr-CH', 'Mug'],
  ])('is named in %s "%s"', async (locale, name) => {
    expect(await catalog.getProduct(speaking(locale), 'mug')).toMatchObject({ name });
  });

  it('keeps its cart line when the shopper changes language', async () => {
    await cart.addLines(speaking('en'), mugs('Large'));
    expect((await cart.addLines(speaking('de'), mugs('Large'))).lines).toMatchObject([
      { name: 'Becher', productSlug: 'mug', options: { Größe: 'Groß' }, quantity: 2 },
    ]);
  });
});

describe('options that would read the same', () => {
  it('keep their values untranslated, on the page and in the cart', async () => {
    await shop.save([
      mug({ de: GERMAN, 'de-CH': { options: { Size: { values: { Large: 'Klein' } } } } }),
    ]);
    const swiss = speaking('de-CH');
    expect((await catalog.getProduct(swiss, 'mug'))?.options).toEqual([
      { name: 'Größe', values: ['Small', 'Large'] },
    ]);
    expect((await cart.addLines(swiss, mugs('Large'))).lines).toMatchObject([
      { options: { Größe: 'Large' } },
    ]);
  });

  it('keep their names untranslated', async () => {
    await shop.save([
      product('rug', {
        optionNames: ['Size', 'Format'],
        skus: [sku(100, { optionValues: ['S', 'Round'] })],
        translations: { de: { options: { Size: { name: 'Format' } } } },
      }),
    ]);
    expect((await catalog.getProduct(speaking('de'), 'rug'))?.skus[0]?.options).toEqual({
      Size: 'S',
      Format: 'Round',
    });
  });
});

describe('a list', () => {
  beforeEach(() =>
    shop.save(
      [
        product('bowl', { collectionIds: ['all'], translations: { de: { name: 'Schale' } } }),
        product('jug'),
        product('oil', {
          collectionIds: ['all'],
          translations: { de: { name: 'Öl' }, 'de-CH': { name: 'Bratöl' } },
        }),
      ],
      [
        {
          id: 'all',
          name: 'Table Ware',
          description: 'Clay.',
          parentId: null,
          translations: { de: { name: 'Geschirr' } },
        },
      ],
    ),
  );

  it.each([
    ['en-US', ['bowl', 'jug', 'oil']],
    ['de-DE', ['jug', 'oil', 'bowl']],
    ['de-CH', ['oil', 'jug', 'bowl']],
  ])('sorts by the names shown in %s', async (locale, ids) => {
    expect(await shop.listIds({ sort: 'name' }, speaking(locale))).toEqual(ids);
  });

  it('filters and pages in the translated order', async () => {
    const german = speaking('de');
    expect(await shop.listIds({ sort: 'name', collectionId: 'all' }, german)).toEqual([
      'oil',
      'bowl',
    ]);
    expect(await shop.listIds({ sort: 'name', productIds: ['bowl', 'jug'] }, german)).toEqual([
      'jug',
      'bowl',
    ]);
    expect(await shop.listIds({ sort: 'name', offset: 1, limit: 1 }, german)).toEqual(['oil']);
  });

  it("translates a collection's name but not its slug", async () => {
    expect(await catalog.listCollections(speaking('de-DE'))).toMatchObject([
      { id: 'all', slug: 'table-ware', name: 'Geschirr', description: 'Clay.' },
    ]);
  });
});

describe('a refusal names its text', () => {
  const german = speaking('de');
  const name = 'Becher';
  beforeEach(() => shop.save([mug({ de: GERMAN })]));

  it.each([
    [{ id: 'onlyInStock', values: { name, count: 3 } }, mugs('Small', 4)],
    [
      { id: 'onlyInStockWithCart', values: { name, count: 3, inCart: 2 } },
      [...mugs('Small', 2), ...mugs('Small', 2)],
    ],
    [{ id: 'tooManyUnits', values: { name, count: 9999 } }, mugs('Large', 10_000)],
    [{ id: 'choiceUnavailable', values: { name } }, mugs('Huge')],
    [{ id: 'productUnavailable' }, [{ productId: 'none', skuId: 'none', quantity: 1 }]],
  ])('as %j', async (text, additions) => {
    await expect(cart.addLines(german, additions)).rejects.toMatchObject({ text });
  });

  it('when the SKU is sold out', async () => {
    await shop.save([
      { ...mug({ de: GERMAN }), skus: [sku(100, { optionValues: ['Small'], stock: 0 })] },
    ]);
    await expect(cart.addLines(german, mugs('Small'))).rejects.toMatchObject({
      message: 'Becher is out of stock.',
      text: { id: 'soldOut', values: { name } },
    });
  });

  it('when the line is gone', async () => {
    await expect(cart.removeLine(german, 'none')).rejects.toMatchObject({
      text: { id: 'lineGone' },
    });
  });
});
