// A payment whose answer never came may still go through. Until that is known, its cart must be
// neither changed nor paid again, from any of the shopper's browsers.
import { refusal } from '../../refusal.ts';
import type { Session } from '../session.ts';
import type { Order } from './order-schema.ts';
import { isLive } from './present-order.ts';

/** How long Vendure is given to finish such a payment. */
const DOUBT_MS = 2 * 60 * 1000;

const keyOf = ({ code }: Order): string => `vendure paying ${code}`;

/** Has the order count as being paid from before `pay` is called until it has an answer. */
export async function whilePaying<Answer>(
  { storage }: Session,
  order: Order,
  pay: () => Promise<Answer>,
): Promise<Answer> {
  await storage.set(keyOf(order), 'sent', DOUBT_MS);
  const answer = await pay().catch((cause: unknown) => {
    throw refusal('BACKEND_UNAVAILABLE', 'paymentPending', { cause });
  });
  await storage.delete(keyOf(order));
  return answer;
}

/** Whether money may be on its way for this cart. */
export async function isBeingPaid({ storage }: Session, order: Order): Promise<boolean> {
  if (order.state === 'AddingItems') return false;
  return (order.payments ?? []).some(isLive) || (await storage.get(keyOf(order))) !== undefined;
}
