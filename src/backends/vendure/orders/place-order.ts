import type { OrderSubmission, PlacedOrder } from '../../../commerce/checkout.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import { refusal } from '../../refusal.ts';
import type { Vendure } from '../connection.ts';
import { SESSION_MS, type Session } from '../session.ts';
import { openCart, readActive } from './active-order.ts';
import { orderChange } from './order-schema.ts';
import { whilePaying } from './payment-in-doubt.ts';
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
  const { storage } = vendure;
  const key = `vendure submission ${context.shopperId} ${submission.idempotencyKey}`;
  // The cart is read first: if a payment in doubt has taken it, the look-up then finds its order.
  const { order: cart } = await readActive(session);
  const earlierCode = await storage.get(key);
  const earlier = earlierCode && (await findPlacedOrder(vendure, context, session, earlierCode));
  if (earlier) return earlier;
  if (!cart) throw refusal('CHECKOUT_INCOMPLETE', 'cartEmpty');

  // An account's browsers share one cart but have separate session locks, so lock the cart too.
  return storage.exclusive(`vendure submit ${cart.code}`, async () => {
    const { locale } = context;
    const active = await openCart(session);
    const order = await preparePayment(vendure.settings, session, active, {
      ...submission,
      locale,
    });
    const isGuest = !active.accountEmail;
    if (isGuest) await keepGuestOrder(vendure, context, order);
    await storage.set(key, order.code, SESSION_MS);

    const { result } = await whilePaying(session, order, () =>
      session.call(PAY, { method: submission.gateway }),
    );
    if ('errorCode' in result) throw await explainFailure(session, result.errorCode, locale);
    if (!result.orderPlacedAt) throw refusal('WRONG_ORDER_STATE', 'paymentPending');

    if (isGuest) await keepGuestOrder(vendure, context, result);
    await session.note({ contact: undefined });
    return presentPlacedOrder(session, result);
  });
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
