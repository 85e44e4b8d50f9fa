import { z } from 'zod';
import type { Cart } from '../../../commerce/cart.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import { refusal } from '../../refusal.ts';
import type { Vendure } from '../connection.ts';
import { unforeseen } from '../outcome.ts';
import { withLockedSession, type Session } from '../session.ts';
import { operation } from '../shop-api.ts';
import {
  ORDER_FIELDS,
  orderChange,
  orderSchema,
  type Order,
  type Outcome,
} from './order-schema.ts';
import { isBeingPaid } from './payment-in-doubt.ts';
import { presentCart } from './present-order.ts';

const ACTIVE_ORDER = operation(
  `query ActiveOrder { activeOrder { ${ORDER_FIELDS} } activeCustomer { emailAddress } }`,
  {
    activeOrder: orderSchema.nullable(),
    activeCustomer: z.object({ emailAddress: z.string() }).nullable(),
  },
);

const SET_CURRENCY = orderChange(
  'SetCurrency($currencyCode: CurrencyCode!)',
  'setCurrencyCodeForOrder(currencyCode: $currencyCode)',
);

export const TRANSITION = orderChange(
  'Transition($state: String!)',
  'transitionOrderToState(state: $state)',
);

/** What a session holds in Vendure. */
export interface Active {
  order: Order | null;
  /** Undefined for a guest. */
  accountEmail: string | undefined;
}

/** A visitor with no token costs no call, and gets no session in Vendure. */
export async function readActive(session: Session): Promise<Active> {
  const data = session.notes.token ? await session.call(ACTIVE_ORDER) : undefined;
  return { order: data?.activeOrder ?? null, accountEmail: data?.activeCustomer?.emailAddress };
}

/** The order in a mutation's result. Throws for an error, as none here is the shopper's to fix. */
export function orderOf({ result }: { result: Outcome }): Order {
  if ('errorCode' in result) throw unforeseen(result.errorCode);
  return result;
}

/** The cart, open to changes and in the session's currency. */
export async function openCart(session: Session): Promise<Active> {
  const { call, currencyCode, sellsInCurrency } = session;
  const active = await readActive(session);
  let { order } = active;
  if (!order) return active;
  if (await isBeingPaid(session, order)) throw refusal('WRONG_ORDER_STATE', 'paymentPending');
  // A submit that failed has left it locked for payment.
  if (order.state !== 'AddingItems')
    order = orderOf(await call(TRANSITION, { state: 'AddingItems' }));
  if (order.currencyCode !== currencyCode && sellsInCurrency)
    order = orderOf(await call(SET_CURRENCY, { currencyCode }));
  return { ...active, order };
}

/** Makes a change under the shopper's session lock, and returns the cart. */
export function changeCart(
  vendure: Vendure,
  context: ShopperContext,
  change: (session: Session, active: Active) => Promise<Order | null>,
): Promise<Cart> {
  return withLockedSession(vendure, context, async (session) =>
    presentCart(session, await change(session, await openCart(session))),
  );
}
