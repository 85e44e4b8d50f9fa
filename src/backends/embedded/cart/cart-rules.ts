import { MAX_CART_LINES, MAX_LINE_QUANTITY, type Cart } from '../../../commerce/cart.ts';
import { CommerceError } from '../../../commerce/commerce-error.ts';
import type { OfferedSku } from '../catalog/offered-skus.ts';
import { orderLimit } from '../catalog/stock.ts';

/** Refuses to raise a line above what the shop can sell. */
export function checkRaise(sku: OfferedSku, inCart: number, wanted: number): void {
  const { name } = sku;
  const available = orderLimit(sku);
  if (available === 0) {
    const text = { id: 'soldOut', values: { name } };
    throw new CommerceError('OUT_OF_STOCK', `${name} is out of stock.`, { text });
  }
  if (wanted > available) throw tooFewInStock(name, available, inCart);
  if (wanted > MAX_LINE_QUANTITY) {
    const message = `A cart can hold at most ${MAX_LINE_QUANTITY} of ${name}.`;
    const text = { id: 'tooManyUnits', values: { name, count: MAX_LINE_QUANTITY } };
    throw new CommerceError('CART_LIMIT', message, { text });
  }
}

/** Refuses a cart that has grown too long, or too costly to add up exactly. */
export function checkGrownCart(cart: Cart): Cart {
  if (cart.lines.length > MAX_CART_LINES) {
    const message = `A cart can hold at most ${MAX_CART_LINES} different items. Remove one first.`;
    const text = { id: 'tooManyLines', values: { count: MAX_CART_LINES } };
    throw new CommerceError('CART_LIMIT', message, { text });
  }
  if (!Number.isSafeInteger(cart.totals.total)) {
    const text = { id: 'totalTooLarge' };
    throw new CommerceError('CART_LIMIT', 'That total is too large for one order.', { text });
  }
  return cart;
}

function tooFewInStock(name: string, count: number, inCart: number): CommerceError {
  const onShelf = `Only ${count} of ${name} ${count === 1 ? 'is' : 'are'} in stock`;
  if (inCart === 0) {
    const text = { id: 'onlyInStock', values: { name, count } };
    return new CommerceError('OUT_OF_STOCK', `${onShelf}.`, { text });
  }
  const text = { id: 'onlyInStockWithCart', values: { name, count, inCart } };
  return new CommerceError('OUT_OF_STOCK', `${onShelf}, and your cart has ${inCart}.`, { text });
}
