import { createDemoCatalog } from '../../src/demo/index.ts';
import { mediaUrl } from '../../src/media/media-files.ts';

const { catalog, pictures } = createDemoCatalog();
const { collections, products } = catalog;
const skus = products.flatMap((product) => product.skus);

const duplicates = (values: unknown[]) =>
  values.filter((value, index) => values.indexOf(value) !== index);

describe('the demo catalog', () => {
  it('has 48 products, with enough tableware to need a second page', () => {
    const tableware = collections.filter(({ parentId }) => parentId === 'tableware');
    const inTableware = products.filter(({ collectionIds }) =>
      tableware.some(({ id }) => collectionIds.includes(id)),
    );
    expect(products).toHaveLength(48);
    expect(inTableware).toHaveLength(28);
    expect(collections.filter(({ parentId }) => parentId === null)).toHaveLength(5);
  });

  it('leads with the Morning Mug', () => {
    expect(products[0]).toMatchObject({ id: 'morning-mug', optionNames: ['Glaze', 'Size'] });
  });

  it('repeats no id, SKU code or combination of options', () => {
    expect(duplicates([...collections, ...products].map(({ id }) => id))).toEqual([]);
    expect(duplicates(skus.map(({ code }) => code))).toEqual([]);
    for (const product of products) {
      expect(duplicates(product.skus.map(({ optionValues }) => optionValues.join()))).toEqual([]);
      for (const sku of product.skus)
        expect(sku.optionValues).toHaveLength(product.optionNames.length);
    }
  });

  it('prices every SKU in three currencies, with sale prices below list prices', () => {
    for (const { prices } of skus) {
      expect(Object.keys(prices)).toEqual(['USD', 'EUR', 'JPY']);
      for (const { listPrice, salePrice } of Object.values(prices)) {
        expect(Number.isInteger(listPrice)).toBe(true);
        expect(salePrice ?? 0).toBeLessThan(listPrice);
      }
    }
  });

  it('has every picture that it refers to, and no others', () => {
    const used = products.flatMap(({ images }) => images.map(({ url }) => url));
    const drawn = [...pictures].map(([fileName, svg]) => mediaUrl(fileName, Buffer.from(svg)));
    expect(used.toSorted()).toEqual(drawn.toSorted());
  });

  it('gives each product a gallery that shows all of its SKUs', () => {
    for (const product of products) {
      const urls = product.images.map(({ url }) => url);
      expect(urls.length).toBeGreaterThanOrEqual(2);
      for (const { imageUrl } of product.skus) expect(urls).toContain(imageUrl);
    }
  });

  it('draws self-contained pictures', () => {
    for (const svg of pictures.values()) {
      const ids = [...svg.matchAll(/ id="(\w+)"/g)].map(([, id]) => id);
      const references = [...svg.matchAll(/(?:url\(|href=")#(\w+)/g)].map(([, id]) => id);
      expect(svg).not.toMatch(/<script|<text|style|filter|href="[^#]|NaN|undefined/);
      expect(duplicates(ids)).toEqual([]);
      expect(ids).toEqual(expect.arrayContaining(references));
    }
  });

  it('is the same every time', () => {
    expect(createDemoCatalog()).toEqual({ catalog, pictures });
  });
});
