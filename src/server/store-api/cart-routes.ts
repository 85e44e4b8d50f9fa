import { z } from 'zod';
import { MAX_CART_LINES, MAX_LINE_QUANTITY } from '../../commerce/cart.ts';
import { idSchema, noInput } from '../http/parse-input.ts';
import { presentOrder } from './present-order.ts';
import { defineRoute, type Route } from './route.ts';

function quantitySchema(min: number): z.ZodType<number> {
  const message = `must be a whole number from ${min} to ${MAX_LINE_QUANTITY}`;
  return z.int(message).min(min, message).max(MAX_LINE_QUANTITY, message);
}

const additionSchema = z.object({
  productId: idSchema,
  catRefId: idSchema,
  quantity: quantitySchema(1),
});

export const cartRoutes: Route[] = [
  defineRoute({
    method: 'GET',
    path: 'orders/current',
    input: noInput,
    handle: async (_, { backend, shopper }) => presentOrder(await backend.cart.getCart(shopper())),
  }),

  defineRoute({
    method: 'POST',
    path: 'orders/current/items/add',
    input: z.object({ items: z.array(additionSchema).min(1).max(MAX_CART_LINES) }),
    async handle({ items }, { backend, shopper }) {
      const additions = items.map(({ catRefId, ...item }) => ({ ...item, skuId: catRefId }));
      return presentOrder(await backend.cart.addLines(shopper(), additions));
    },
  }),

  defineRoute({
    method: 'PATCH',
    path: 'orders/current/items/:id',
    input: z.object({ quantity: quantitySchema(0) }),
    async handle({ quantity }, { backend: { cart }, shopper, id }) {
      const change =
        quantity === 0 ? cart.removeLine(shopper(), id) : cart.setQuantity(shopper(), id, quantity);
      return presentOrder(await change);
    },
  }),

  defineRoute({
    method: 'DELETE',
    path: 'orders/current/items/:id',
    input: noInput,
    handle: async (_, { backend, shopper, id }) =>
      presentOrder(await backend.cart.removeLine(shopper(), id)),
  }),
];
