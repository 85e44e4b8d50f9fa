import type { Cart, CartService } from '../../../commerce/cart.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import { checkQuantity } from '../../check-quantity.ts';
import { refusal } from '../../refusal.ts';
import type { Vendure } from '../connection.ts';
import { readSession } from '../session.ts';
import { changeCart, readActive } from './active-order.ts';
import { addLines, setQuantity } from './change-lines.ts';
import { isBeingPaid } from './payment-in-doubt.ts';
import { presentCart } from './present-order.ts';

/** A shopper's cart is the active order of their Vendure session. */
export function createCartService(vendure: Vendure): CartService {
  function changeLine(context: ShopperContext, lineId: string, quantity: number): Promise<Cart> {
    return changeCart(vendure, context, async (session, { order }) => {
      const line = order?.lines.find(({ id }) => id === lineId);
      if (!order || !line) throw refusal('LINE_NOT_FOUND', 'lineGone');
      return setQuantity(session, order, line, quantity);
    });
  }

  return {
    async getCart(context) {
      const session = await readSession(vendure, context);
      const { order } = await readActive(session);
      const needsNewPrices =
        order &&
        order.currencyCode !== context.currencyCode &&
        !(await isBeingPaid(session, order));
      if (!needsNewPrices) return presentCart(session, order);
      return changeCart(vendure, context, async (_, repriced) => repriced.order);
    },

    async addLines(context, additions) {
      for (const { quantity } of additions) checkQuantity(quantity);
      return changeCart(vendure, context, (session, { order }) =>
        addLines(session, order, additions),
      );
    },

    async setQuantity(context, lineId, quantity) {
      checkQuantity(quantity);
      return changeLine(context, lineId, quantity);
    },

    removeLine: (context, lineId) => changeLine(context, lineId, 0),
  };
}
