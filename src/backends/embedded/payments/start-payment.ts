import type { Queries } from '../../../database/tables.ts';
import { pourInto } from '../cart/merge-carts.ts';
import type { Engine } from '../checkout/engine.ts';
import {
  orderUrl,
  parseShop,
  reloadOrder,
  toPlacedOrder,
  updateOrder,
  type OrderRow,
} from '../checkout/order-rows.ts';
import { changeState } from '../checkout/order-states.ts';
import { refusal } from '../../refusal.ts';
import { hostedPaymentsOf, type StartedPayment } from './payment-gateway.ts';

/** Whether the order is to be paid at a gateway that has not heard of it yet. */
export function awaitsStart(order: OrderRow): boolean {
  return order.state === 'AWAITING_PAYMENT' && order.check_at !== null && !order.payment_reference;
}

/**
 * Gives an order its payment page, if it needs one. This is outside the order's transaction, so
 * that a slow gateway holds up nobody else. A repeated submit finishes what a dead process began.
 */
export async function startPayment(engine: Engine, order: OrderRow): Promise<OrderRow> {
  const hosted = hostedPaymentsOf(engine.terms.gateways, order.gateway);
  if (!hosted || !awaitsStart(order)) return order;

  let payment: StartedPayment | undefined;
  let cause: unknown;
  try {
    payment = await hosted.start({
      order: toPlacedOrder(order),
      shopName: parseShop(order.shop_json).name,
      locale: order.locale,
      returnUrl: orderUrl(order),
    });
  } catch (error) {
    cause = error;
  }

  const outcome = await engine.database.write(async (db) => {
    const current = await reloadOrder(db, order);
    if (!awaitsStart(current)) return current;
    return payment ? recordPayment(db, current, payment) : abandonOrder(db, current);
  });
  if (outcome.state !== 'CANCELLED') return outcome;
  throw refusal('PAYMENT_UNAVAILABLE', 'paymentUnavailable', { cause });
}

/** Undoes an order that nobody could pay: its buyer has their cart again, and may use the same key. */
export async function abandonOrder(db: Queries, order: OrderRow): Promise<OrderRow> {
  const cancelled = await changeState(
    db,
    order,
    'CANCELLED',
    'Cancelled: the payment could not be started.',
  );
  const { lines, couponCodes, delivery } = toPlacedOrder(order);
  const { email, address, shippingMethod } = delivery;
  const choice = { email, address, shippingMethodId: shippingMethod?.id };
  await pourInto(db, order.owner_id, { lines, couponCodes, choice });
  return updateOrder(db, cancelled, { idempotency_key: null, check_at: null });
}

function recordPayment(db: Queries, order: OrderRow, payment: StartedPayment): Promise<OrderRow> {
  const changes = {
    payment_status: 'open',
    payment_reference: payment.reference,
    payment_url: payment.url,
    check_at: new Date(payment.expiresAt).toISOString(),
  } as const;
  return updateOrder(db, order, changes, `Payment ${payment.reference} started.`);
}
