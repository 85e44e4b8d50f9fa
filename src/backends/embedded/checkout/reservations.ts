// What an order takes, and a cancellation gives back: units of stock and uses of coupons.
import type { CartLine } from '../../../commerce/cart.ts';
import type { Queries } from '../../../database/tables.ts';
import { checkRaise } from '../cart/cart-rules.ts';
import type { Buyer } from '../cart/buyer.ts';
import { selectLines } from '../cart/read-cart.ts';
import { purgeStock } from '../catalog/log-purges.ts';
import type { OrderRow } from './order-rows.ts';

type Taken = Pick<CartLine, 'skuId' | 'quantity'>[];

const parseTaken: (json: string) => Taken = JSON.parse;

/** Takes a cart's counted units off the shelf, or refuses. No other write runs in between. */
export async function takeStock(db: Queries, buyer: Buyer): Promise<Taken> {
  const taken: Taken = [];
  for (const line of await selectLines(db, buyer).execute()) {
    checkRaise(line, 0, line.quantity);
    if (line.stock === null) continue;
    await addStock(db, line.id, -line.quantity);
    taken.push({ skuId: line.id, quantity: line.quantity });
  }
  return taken;
}

/** Counts an order against the limits of its coupons. */
export async function takeCoupons(db: Queries, order: OrderRow, codes: string[]): Promise<void> {
  const uses = codes.map((code) => ({ order_id: order.id, code, email: order.email }));
  if (uses.length > 0) await db.insertInto('coupon_uses').values(uses).execute();
}

/** Call it only as the order becomes cancelled, which happens once. */
export async function giveBack(db: Queries, order: OrderRow): Promise<void> {
  for (const { skuId, quantity } of parseTaken(order.taken_json)) {
    await addStock(db, skuId, quantity);
  }
  await db.deleteFrom('coupon_uses').where('order_id', '=', order.id).execute();
}

async function addStock(db: Queries, skuId: string, units: number): Promise<void> {
  const sku = await db.selectFrom('skus').selectAll().where('id', '=', skuId).executeTakeFirst();
  if (!sku || sku.stock === null) return;
  const stock = sku.stock + units;
  await db.updateTable('skus').set({ stock }).where('id', '=', skuId).execute();
  await purgeStock(db, sku, stock);
}
