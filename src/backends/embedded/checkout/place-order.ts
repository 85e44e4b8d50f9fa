import { randomInt } from 'node:crypto';
import type { Cart, CartLine, Delivery } from '../../../commerce/cart.ts';
import { foldName } from '../../../commerce/catalog-names.ts';
import type { OrderSubmission } from '../../../commerce/checkout.ts';
import type { CallerContext } from '../../../commerce/context.ts';
import { formatMoney } from '../../../commerce/money.ts';
import type { Queries } from '../../../database/tables.ts';
import { refusal } from '../../refusal.ts';
import { buyerOf } from '../cart/buyer.ts';
import { checkGrownCart } from '../cart/cart-rules.ts';
import { readCart } from '../cart/read-cart.ts';
import { claimCart, deleteCart } from '../cart/stored-cart.ts';
import { queueOrderMail } from '../mail/order-mail.ts';
import { gatewaysFor } from '../payments/payment-gateway.ts';
import { findOrder, selectOrders, type OrderRow } from './order-rows.ts';
import { takeCoupons, takeStock } from './reservations.ts';
import type { Terms } from './terms.ts';

/** No vowels, so that no id spells a word, and nothing that looks like 0 or 1. */
const ID_CHARACTERS = '23456789BCDFGHJKMNPQRSTVWXZ';

/** How long an order waits for its payment to be started, should its process die. */
const START_WITHIN_MS = 10 * 60 * 1000;

/** Turns the cart into an order, or finds the order that this key has placed already. */
export async function placeOrder(
  db: Queries,
  terms: Terms,
  context: CallerContext,
  submission: OrderSubmission,
): Promise<OrderRow> {
  const buyer = await buyerOf(db, context);
  const { ownerId, locale } = buyer;
  await claimCart(db, ownerId);
  const earlier = await selectOrders(db)
    .selectAll()
    .where('owner_id', '=', ownerId)
    .where('idempotency_key', '=', submission.idempotencyKey)
    .executeTakeFirst();
  if (earlier) return earlier;

  const cart = checkGrownCart(await readCart(db, terms, buyer));
  const { email, address } = checkReady(cart, submission, locale);
  const gateway = gatewaysFor(terms.gateways, cart).find(({ id }) => id === submission.gateway);
  if (!gateway) throw refusal('INVALID_REQUEST', 'choiceInvalid', { field: 'payment.gateway' });

  const id = await newOrderId(db);
  const now = new Date();
  const isFree = cart.totals.total === 0;
  const goesToGateway = gateway.hosted !== undefined && !isFree;
  const order: OrderRow = {
    id,
    position: await nextPosition(db),
    owner_id: ownerId,
    idempotency_key: submission.idempotencyKey,
    state: isFree ? 'PAID' : 'AWAITING_PAYMENT',
    placed_at: now.toISOString(),
    email,
    search_text: foldName([id, email, address.firstName, address.lastName].join(' ')),
    gateway: gateway.id,
    payment_status: null,
    payment_reference: null,
    payment_url: null,
    check_at: goesToGateway ? new Date(now.getTime() + START_WITHIN_MS).toISOString() : null,
    locale,
    shop_json: JSON.stringify(context.shop),
    taken_json: JSON.stringify(await takeStock(db, buyer)),
    events_json: JSON.stringify([{ at: now.toISOString(), text: 'Placed.' }]),
    cart_json: JSON.stringify({ ...cart, lines: cart.lines.map(asOrdered) }),
  };
  await db.insertInto('orders').values(order).execute();
  await takeCoupons(db, order, cart.couponCodes);
  await deleteCart(db, ownerId);
  if (!goesToGateway) await queueOrderMail(db, order, 'placed', gateway.instructions);
  return order;
}

function checkReady(cart: Cart, { expectedTotal }: OrderSubmission, locale: string): Delivery {
  const { lines, delivery, totals, currencyCode } = cart;
  if (lines.length === 0) throw refusal('CHECKOUT_INCOMPLETE', 'cartEmpty');
  if (!delivery) throw refusal('CHECKOUT_INCOMPLETE', 'addressMissing');
  if (!delivery.shippingMethod) throw refusal('CHECKOUT_INCOMPLETE', 'noShippingMethod');
  if (totals.total === expectedTotal) return delivery;
  const total = formatMoney(totals.total, currencyCode, locale);
  throw refusal('TOTAL_CHANGED', 'totalChanged', { values: { total } });
}

/** How few were left means nothing once the units are the buyer's. */
function asOrdered(line: CartLine): CartLine {
  const status = line.stock.status === 'BACKORDER' ? 'BACKORDER' : 'IN_STOCK';
  return { ...line, stock: { status, quantity: null } };
}

async function newOrderId(db: Queries): Promise<string> {
  const group = (): string =>
    Array.from({ length: 4 }, () => ID_CHARACTERS[randomInt(ID_CHARACTERS.length)]).join('');
  const id = `${group()}-${group()}`;
  return (await findOrder(db, id)) ? newOrderId(db) : id;
}

async function nextPosition(db: Queries): Promise<number> {
  const newestFirst = selectOrders(db).select('position').orderBy('position', 'desc');
  return ((await newestFirst.limit(1).executeTakeFirst())?.position ?? 0) + 1;
}
