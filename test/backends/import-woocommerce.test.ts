import { importCatalog } from '../../src/backends/embedded/catalog/import-catalog.ts';
import { readCsv, refusals } from './support/read-csv.ts';
import { shopPerTest, USD } from './support/shop.ts';

const VARIABLE =
  'ID;Type;SKU;Name;Published;Parent;Regular price;Stock;' +
  'Attribute 1 name;Attribute 1 value(s);Attribute 12 name;Attribute 12 value(s)';
const MUG = '7;variable;mug;Mug;1;;;;Glaze;Ash, Salt\\, wood-fired;Size;S, L';

/** The one product of a file, from the columns beside its name. */
function readOne(columns: string, cells: string) {
  const { products, ...rest } = readCsv([`Name;Regular price;${columns}`, `Mug;10;${cells}`]);
  return { ...rest, product: products[0], sku: products[0]?.skus[0] };
}

describe('a WooCommerce export', () => {
  const shop = shopPerTest();

  it('fills the shop, and makes no duplicates the second time', async () => {
    const options = { dataDirectory: shop.folder(), currencyCode: 'USD' };
    const run = () => importCatalog('test/fixtures/catalogs/woocommerce.csv', options);
    await run();
    expect(await run()).toEqual({ products: 2, variants: 3, warnings: [] });
    expect(await shop.listIds()).toEqual(['mug']);
    expect(await shop.listIds({ collectionId: 'kitchen' })).toEqual(['mug']);
    expect(await shop.listIds({ collectionId: 'gifts' })).toEqual(['mug']);
    expect((await shop.backend.catalog.getProduct(USD, 'mug'))?.skus).toMatchObject([
      { options: { Size: 'Small' }, listPrice: 2400, salePrice: 1850 },
      { options: { Size: 'Large' }, stock: { status: 'OUT_OF_STOCK' } },
    ]);
  });
});

describe('a WooCommerce product', () => {
  it('takes its handle from its SKU, or else its ID, or else its name', () => {
    const rows = ['1;A/1;A;1', '2;A-1;B;1', '3;;C;1', ';;Tea Cup;1'];
    const { products } = readCsv(['ID;SKU;Name;Regular price', ...rows]);
    expect(products.map(({ id }) => id)).toEqual(['a-1', 'a-1_2', 'product-3', 'tea-cup']);
  });

  it('has paragraphs, a summary and a brand', () => {
    const cells = 'One\\ntwo\\n\\n<ul><li>3</li></ul><script>x</script>;<b>Short</b>;Kiln, Other';
    expect(readOne('Description;Short description;Brands', cells).product).toMatchObject({
      descriptionHtml: '<p>One<br />two</p>\n<ul><li>3</li></ul>',
      summary: 'Short',
      brand: 'Kiln',
    });
  });

  it('is in each of its categories, the deepest first', () => {
    const cell = '"Home, Uncategorized, Home > Cups\\, Mugs &amp; Jugs"';
    const { product, collections } = readOne('Categories', cell);
    expect(collections.map(({ name }) => name)).toEqual(['Home', 'Cups, Mugs & Jugs']);
    expect(product?.collectionIds).toEqual(['home--cups-mugs-jugs', 'home']);
  });

  it.each([
    ['1;visible', true, ['mugs']],
    ['1;search', true, []],
    ['1;hidden', false, ['mugs']],
    ['0;visible', false, ['mugs']],
    ["'-1;catalog", false, ['mugs']],
  ])('follows the status and visibility %s', (cells, published, collectionIds) => {
    const { product } = readOne('Published;Visibility in catalog;Categories', `${cells};Mugs`);
    expect(product).toMatchObject({ published, collectionIds });
  });

  it.each([
    ['1;;0', null, false],
    ['0;;0', 0, false],
    ['backorder;;0', 0, true],
    ['1;4;notify', 4, true],
    ["0;'-3;0", 0, false],
  ])('has the stock %s', (cells, stock, backorder) => {
    const { sku } = readOne('In stock?;Stock;Backorders allowed?', cells);
    expect(sku).toMatchObject({ stock, backorder });
  });

  it('is hidden if it is grouped, external or has no price, and a group is a collection', () => {
    const { products, warnings } = readCsv([
      'ID;Type;SKU;Name;Regular price;Grouped products',
      '1;grouped;set;Tea Set;;cup, id:3',
      '2;simple, virtual;cup;Cup;5;',
      '3;simple;pot;Pot;;',
      '4;external;book;Book;9;',
    ]);
    expect(products).toMatchObject([
      { published: false, skus: [] },
      { published: true, collectionIds: ['tea-set'] },
      { published: false, collectionIds: ['tea-set'] },
      { published: false, skus: [] },
    ]);
    expect(warnings).toHaveLength(3);
  });
});

describe('a WooCommerce sale', () => {
  const COLUMNS = 'Sale price;Date sale price starts;Date sale price ends';
  beforeEach(() => jest.spyOn(Date, 'now').mockReturnValue(new Date(2030, 2, 10, 12).getTime()));
  afterEach(() => jest.restoreAllMocks());

  it.each([
    [';', 800, []],
    ['2030-03-01 0:00:00;', 800, []],
    [';2030-03-09 23:59:59', null, []],
    [';2030-03-10', 800, ['will not end by itself']],
    ['01.04.2030;', null, ['will not start by itself']],
  ])('with the dates %s counts as it stands today', (dates, salePrice, notes) => {
    const { sku, warnings } = readOne(COLUMNS, `8;${dates}`);
    expect(sku?.prices).toEqual({ USD: { listPrice: 1000, salePrice } });
    expect(warnings).toEqual(notes.map((note) => expect.stringContaining(note)));
  });

  it('is refused if the order of day and month decides the price', () => {
    expect(() => readOne(COLUMNS, '8;01/04/2030;')).toThrow('the day or the month first');
  });
});

describe('WooCommerce variations', () => {
  const readSkus = (...rows: string[]) => readCsv([VARIABLE, ...rows]).products[0]?.skus;

  it('find their parent by SKU or ID from anywhere, and its attributes by name', () => {
    expect(
      readSkus(
        ';variation;;;1;id:7;5;;size;l;Glaze;Ash',
        MUG,
        ';variation;;;1;MUG;6;;Glaze;Ash;Size;S',
      ),
    ).toMatchObject([{ optionValues: ['Ash', 'L'] }, { optionValues: ['Ash', 'S'] }]);
  });

  it('give a SKU for each value of an open attribute, and divide their stock', () => {
    expect(readSkus(MUG, ';variation;A;;1;mug;5;5;Glaze;;Size;S')).toMatchObject([
      { code: 'A', optionValues: ['Ash', 'S'], stock: 3 },
      { code: 'A', optionValues: ['Salt, wood-fired', 'S'], stock: 2 },
    ]);
  });

  it('leave a choice to the first that fits it, and share the stock of their parent', () => {
    const parent = MUG.replace(';;;;', ';;;4;');
    expect(
      readSkus(parent, ';variation;A;;1;mug;5;parent;Size;L;;', ';variation;B;;1;mug;6;;Size;;;'),
    ).toMatchObject([
      { code: 'A', optionValues: ['L'], stock: 2 },
      { code: 'B', optionValues: ['S'], stock: 2 },
    ]);
  });

  it('are left out if disabled or without a price', () => {
    expect(
      readSkus(MUG, ';variation;;;0;mug;5;;Size;S;;', ';variation;;;1;mug;;;Size;L;;'),
    ).toEqual([]);
  });

  it.each([
    [';variation;;;1;jug;5;;Size;S;;', 'column "Parent": no product in this file is "jug".'],
    [';simple;mug;Cup;1;;5;;;;;', 'column "SKU": line 2 has it too.'],
    [';bundle;;Box;1;;5;;;;;', 'column "Type": "bundle" is not understood.'],
    [';variation;;;1;mug;5;;Lid;;;', 'column "Attribute 1 value(s)": "Lid" has no values.'],
  ])('refuse the row %s', (row, message) => {
    expect(refusals([VARIABLE, MUG, row])).toEqual([expect.stringContaining(`:3: ${message}`)]);
  });
});
