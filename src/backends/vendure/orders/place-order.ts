import type { OrderSubmission, PlacedOrder } from '../../../commerce/checkout.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import { refusal } from '../../refusal.ts';
import type { Vendure } from '../connection.ts';
import { SESSION_MS, type Session } from '../session.ts';
import { openCart, readActive } from './active-order.ts';
import { orderChange } from './order-schema.ts';
import { findPlacedOrder, keepGuestOrder } from './placed-orders.ts';
import { preparePayment, totalChanged } from './prepare-payment.ts';
import { presentPlacedOrder } from './present-order.ts';

const PAY = orderChange(
  'Pay($method: String!)',
  'addPaymentToOrder(input: { method: $method, metadata: {} })',
);

/**
 * Turns the cart into an order, or finds the order that this key has placed already. Vendure has no
 * idempotency keys, so all that a repeat needs is noted before the payment is sent.
 */
export async function placeOrder(
  vendure: Vendure,
  context: ShopperContext,
  session: Session,
  submission: OrderSubmission,
): Promise<PlacedOrder> {
  const { storage, settings } = vendure;
  const { locale, shopperId } = context;
  const key = `vendure submission ${shopperId} ${submission.idempotencyKey}`;
  const earlierCode = await storage.get(key);
  const findEarlier = async () =>
    earlierCode ? findPlacedOrder(vendure, context, session, earlierCode) : null;
  const earlier = await findEarlier();
  if (earlier) return earlier;

  const active = await openCart(session);
  // The earlier payment may have gone through just now, and taken the cart with it.
  const justPlaced = active.order ? null : await findEarlier();
  if (justPlaced) return justPlaced;

  const order = await preparePayment(settings, session, active, { ...submission, locale });
  const isGuest = !active.accountEmail;
  if (isGuest) await keepGuestOrder(vendure, context, order);
  await storage.set(key, order.code, SESSION_MS);
  await session.note({ payingSince: Date.now() });

  const { result } = await session
    .call(PAY, { method: submission.gateway })
    .catch((cause: unknown) => {
      throw refusal('BACKEND_UNAVAILABLE', 'paymentPending', { cause });
    });
  await session.note({ payingSince: undefined });
  if ('errorCode' in result) throw await explainFailure(session, result.errorCode, locale);
  if (!result.orderPlacedAt) throw refusal('WRONG_ORDER_STATE', 'paymentPending');

  if (isGuest) await keepGuestOrder(vendure, context, result);
  await session.note({ contact: undefined });
  return presentPlacedOrder(session, result);
}

async function explainFailure(session: Session, errorCode: string, locale: string): Promise<Error> {
  if (errorCode === 'COUPON_REMOVED_DURING_CHECKOUT_ERROR') {
    const { order } = await readActive(session);
    if (order) return totalChanged(session, order, locale);
  }
  const cause = new Error(`Vendure refused the payment with ${errorCode}.`);
  const textId = errorCode === 'PAYMENT_DECLINED_ERROR' ? 'paymentDeclined' : 'paymentUnavailable';
  return refusal('PAYMENT_UNAVAILABLE', textId, { cause });
}
