import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { saveCatalog } from '../../src/backends/embedded/catalog/import-catalog.ts';
import { importTranslations } from '../../src/backends/embedded/translations/import-translations.ts';
import { inDatabase } from '../admin/staff.ts';
import { product, sku } from '../backends/support/shop.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { catalog, searching } from './catalog.ts';

const shop = shopPerFile();
const { search, ids, counts } = searching(shop);
beforeEach(() => saveCatalog(shop.dataDirectory, catalog, { replace: true }));

describe('facets', () => {
  it('count the products of child collections, options, prices and stock', async () => {
    const value = (id: string, name: string, count: number) => ({ id, name, count });
    expect((await search('categoryId=clothes')).facets).toEqual([
      {
        id: 'collection',
        kind: 'collection',
        name: '',
        values: [value('shirts', 'Shirts', 2), value('coats', 'Coats', 1)],
      },
      {
        id: 'option.colour',
        kind: 'option',
        name: 'Colour',
        values: [value('blue', 'Blue', 2), value('red', 'Red', 2)],
      },
      {
        id: 'option.size',
        kind: 'option',
        name: 'Size',
        values: [value('s', 'S', 2), value('m', 'M', 1)],
      },
      {
        id: 'price',
        kind: 'price',
        name: '',
        values: [
          { ...value('0-40', '', 1), max: 40 },
          { ...value('40-150', '', 1), min: 40, max: 150 },
          { ...value('150-', '', 1), min: 150 },
        ],
      },
      { id: 'stock', kind: 'stock', name: '', values: [value('in', '', 2)] },
    ]);
  });

  it('have translated names under the same ids', async () => {
    const [collections, colours] = (await search('categoryId=clothes&locale=de')).facets;
    expect(collections.values[0]).toEqual({ id: 'shirts', name: 'Hemden', count: 2 });
    expect(colours).toMatchObject({
      id: 'option.colour',
      name: 'Farbe',
      values: [{ id: 'blue', name: 'Blau' }, { name: 'Red' }],
    });
  });

  it.each([
    ['f.option.colour=blue,red', ['oxford', 'flannel', 'parka']],
    ['f.option.colour=blue&f.option.size=s', ['flannel']],
    ['f.option.colour=red&f.stock=in', ['parka']],
    ['f.collection=coats', ['parka']],
    ['f.price=0-40,150-', ['flannel', 'parka']],
    ['f.price=39.99-40.01', ['oxford']],
    ['f.option.colour=gold', []],
    ['f.unknown=1&f.price=cheap&f.stock=&f.__proto__=1', ['oxford', 'flannel', 'parka']],
  ])('narrow %s to %j, by one SKU that meets every choice', async (filters, expected) => {
    expect(await ids(`categoryId=clothes&${filters}`)).toEqual(expected);
  });

  it('ignore their own choice in their counts, and heed the others', async () => {
    const query = 'categoryId=clothes&f.option.colour=blue&f.stock=in&f.price=40-150,150-';
    expect(await counts(query, 'option.colour')).toEqual({ blue: 1, red: 1 });
    expect(await counts(query, 'option.size')).toEqual({ m: 1 });
    expect(await counts(query, 'price')).toEqual({ '0-40': 0, '40-150': 1, '150-': 0 });
  });

  it('have price ranges that suit the currency', async () => {
    expect(await counts('currency=JPY', 'price')).toEqual({ '0-2000': 1, '2000-': 1 });
  });

  it('stop at 8 options of 30 values, and add those that are chosen', async () => {
    const values = Array.from({ length: 40 }, (_, index) => `${index},5`);
    const products = Array.from({ length: 10 }, (_, index) =>
      product(`p${index}`, {
        optionNames: [`O${index}`],
        skus: values.map((value) => sku(100, { optionValues: [value] })),
      }),
    );
    await saveCatalog(shop.dataDirectory, { collections: [], products }, { replace: true });
    const options = (await search('')).facets.filter(({ kind }) => kind === 'option');
    expect(options.map((facet) => facet.values.length)).toEqual(Array(8).fill(30));
    expect(await counts('f.option.o9=39_5,gone', 'option.o9')).toMatchObject({
      '39_5': 1,
      gone: 0,
    });
  });

  it('are left out on request', async () => {
    expect(await search('q=shirt&facets=false')).toMatchObject({ totalResults: 2, facets: [] });
  });

  it('may be chosen 20 at a time', async () => {
    const filters = Array.from({ length: 21 }, (_, index) => `f.${index}=a`);
    expect((await search(filters.slice(1).join('&'))).totalResults).toBe(6);
    expect((await search(filters.join('&'))).message).toBe(
      'A search may be narrowed by 20 facets at most.',
    );
  });
});

describe('the index', () => {
  const setStock = (stock: number) =>
    inDatabase(shop.dataDirectory, ({ write }) =>
      write((db) =>
        db.updateTable('skus').set({ stock }).where('code', '=', 'OX-1042-M').execute(),
      ),
    );

  it('follows the stock without being told', async () => {
    expect(await ids('categoryId=clothes&f.stock=in')).toEqual(['oxford', 'parka']);
    await setStock(0);
    expect(await ids('categoryId=clothes&f.stock=in')).toEqual(['parka']);
    await setStock(3);
    expect(await counts('categoryId=clothes', 'stock')).toEqual({ in: 2 });
  });

  it('follows an import and a translation by another process', async () => {
    expect(await ids('q=parka&locale=de')).toEqual(['parka']);
    const products = [product('parka', { name: 'Anorak' })];
    await saveCatalog(shop.dataDirectory, { collections: [], products });
    expect([await ids('q=parka'), await ids('q=anorak&locale=de')]).toEqual([[], ['parka']]);

    const file = path.join(shop.dataDirectory, 'de.csv');
    writeFileSync(file, 'Handle,Title\nparka,Windjacke\n');
    await importTranslations(file, { dataDirectory: shop.dataDirectory, locale: 'de' });
    expect(await ids('q=windjacke&locale=de')).toEqual(['parka']);
  });

  it('is there for a database whose log is empty, as one just migrated', async () => {
    await inDatabase(shop.dataDirectory, ({ write }) =>
      write((db) => db.deleteFrom('catalog_changes').execute()),
    );
    await shop.backend.init?.({
      dataDirectory: shop.dataDirectory,
      logger: { info() {}, warn() {}, error: console.error },
    });
    expect(await ids('q=parka')).toEqual(['parka']);
  });
});
