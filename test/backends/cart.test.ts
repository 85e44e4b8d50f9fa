import { createEmbeddedBackend } from '../../src/backends/embedded/index.ts';
import { skuId } from '../../src/commerce/catalog-names.ts';
import { product, sku, USD, shopPerTest } from './support/shop.ts';

const shop = shopPerTest();
const { cart } = shop.backend;
const ada = { ...USD, shopperId: 'ada' };
const bob = { ...USD, shopperId: 'bob' };

const item = (productId: string, quantity = 1) => ({
  productId,
  skuId: skuId(productId, []),
  quantity,
});
const mug = (stock: number, published = true) =>
  product('mug', { name: 'Morning Mug', published, skus: [sku(2400, { stock })] });
const jug = product('jug', {
  images: [{ url: '/jug.svg', alt: '' }],
  skus: [sku(0, { prices: { USD: { listPrice: 5000, salePrice: 3999 } } })],
});
const numbered = (length: number) => Array.from({ length }, (_, index) => `p${index}`);

async function addMugs(quantity: number): Promise<string> {
  const { lines } = await cart.addLines(ada, [item('mug', quantity)]);
  return lines[0]?.id ?? '';
}

beforeEach(() => shop.save([mug(3), jug]));

describe('a cart', () => {
  it('starts empty', async () => {
    const totals = { subTotal: 0, discount: 0, shipping: 0, tax: 0, total: 0 };
    expect(await cart.getCart(ada)).toMatchObject({ currencyCode: 'USD', lines: [], totals });
  });

  it('has one line for each SKU, oldest first, at the sale price', async () => {
    await cart.addLines(ada, [item('mug'), item('jug', 2)]);
    expect(await cart.addLines(ada, [item('mug')])).toMatchObject({
      lines: [
        { name: 'Morning Mug', quantity: 2, total: 4800, stock: { status: 'LOW_STOCK' } },
        { imageUrl: '/jug.svg', unitPrice: 3999, listPrice: 5000, total: 7998 },
      ],
      totals: { subTotal: 12798, total: 12798 },
    });
  });

  it('changes and removes a line', async () => {
    const lineId = await addMugs(1);
    expect((await cart.setQuantity(ada, lineId, 3)).totals.total).toBe(7200);
    expect((await cart.removeLine(ada, lineId)).lines).toEqual([]);
  });

  it("follows today's price", async () => {
    await addMugs(2);
    await shop.save([product('mug', { skus: [sku(100)] })]);
    expect((await cart.getCart(ada)).totals.total).toBe(200);
  });

  it.each([
    ['gone', [jug]],
    ['unpublished', [mug(3, false), jug]],
  ])('leaves out a SKU that is %s', async (_state, products) => {
    await cart.addLines(ada, [item('mug'), item('jug')]);
    await shop.save(products);
    expect(await cart.getCart(ada)).toMatchObject({
      lines: [{ productId: 'jug' }],
      totals: { total: 3999 },
    });
  });

  it('outlives a restart', async () => {
    await addMugs(2);
    await shop.backend.destroy?.();
    await shop.backend.init?.(shop.host());
    expect((await cart.getCart(ada)).lines).toMatchObject([{ productId: 'mug', quantity: 2 }]);
  });

  it("is out of another shopper's reach", async () => {
    const lineId = await addMugs(2);
    await cart.addLines(bob, [item('mug')]);
    await expect(cart.setQuantity(bob, lineId, 1)).rejects.toMatchObject({
      code: 'LINE_NOT_FOUND',
    });
    await expect(cart.removeLine(bob, lineId)).rejects.toMatchObject({ code: 'LINE_NOT_FOUND' });
    expect((await cart.getCart(ada)).lines).toMatchObject([{ quantity: 2 }]);
  });
});

describe('parallel adds', () => {
  it('give one cart of 10 lines, even with no cart yet and through two servers', async () => {
    await shop.save(numbered(10).map((id) => product(id)));
    const second = createEmbeddedBackend();
    await second.init?.(shop.host());
    await Promise.all(
      numbered(10).map((id, index) => (index % 2 ? cart : second.cart).addLines(ada, [item(id)])),
    );
    await second.destroy?.();
    expect((await cart.getCart(ada)).lines).toHaveLength(10);
  });

  it('never exceed the stock', async () => {
    await Promise.allSettled(numbered(10).map(() => addMugs(1)));
    expect((await cart.getCart(ada)).lines).toMatchObject([{ quantity: 3 }]);
  });
});

describe('a refusal', () => {
  it('says how many are in stock, and undoes the whole change', async () => {
    await addMugs(2);
    await expect(cart.addLines(ada, [item('jug'), item('mug', 2)])).rejects.toMatchObject({
      code: 'OUT_OF_STOCK',
      message: 'Only 3 of Morning Mug are in stock, and your cart has 2.',
    });
    expect((await cart.getCart(ada)).lines).toMatchObject([{ productId: 'mug', quantity: 2 }]);
  });

  it('stops a raise but not a cut once the stock has run out', async () => {
    const lineId = await addMugs(3);
    await shop.save([mug(0)]);
    expect((await cart.setQuantity(ada, lineId, 2)).totals.total).toBe(4800);
    await expect(cart.setQuantity(ada, lineId, 3)).rejects.toThrow('Morning Mug is out of stock.');
  });

  it.each([
    ['PRODUCT_NOT_FOUND', item('none')],
    ['SKU_NOT_FOUND', { ...item('jug'), productId: 'mug' }],
    ['INVALID_REQUEST', item('jug', 0)],
    ['INVALID_REQUEST', item('jug', 1.5)],
    ['CART_LIMIT', item('jug', 10_000)],
  ])('is %s for %j', async (code, addition) => {
    await expect(cart.addLines(ada, [addition])).rejects.toMatchObject({ code });
  });

  it('comes at the 501st line', async () => {
    await shop.save(numbered(501).map((id) => product(id)));
    await cart.addLines(
      ada,
      numbered(500).map((id) => item(id)),
    );
    await expect(cart.addLines(ada, [item('p500')])).rejects.toMatchObject({
      message: 'A cart can hold at most 500 different items. Remove one first.',
      text: { id: 'tooManyLines', values: { count: 500 } },
    });
  });

  it('comes before a total can lose a cent', async () => {
    await shop.save([product('yacht', { skus: [sku(999_999_999_999)] })]);
    await expect(cart.addLines(ada, [item('yacht', 9999)])).rejects.toMatchObject({
      message: 'That total is too large for one order.',
      text: { id: 'totalTooLarge' },
    });
  });
});
