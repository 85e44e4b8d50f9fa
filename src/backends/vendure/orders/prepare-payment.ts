import type { OrderSubmission } from '../../../commerce/checkout.ts';
import { formatMoney } from '../../../commerce/money.ts';
import { refusal } from '../../refusal.ts';
import { loadProducts } from '../catalog/load-products.ts';
import type { Settings } from '../options.ts';
import type { Session } from '../session.ts';
import { orderOf, TRANSITION, type Active } from './active-order.ts';
import { SET_ADDRESS } from './delivery.ts';
import { listGateways } from './gateways.ts';
import { orderChange, type Order } from './order-schema.ts';
import { presentCart } from './present-order.ts';

const SET_CUSTOMER = orderChange(
  'SetCustomer($input: CreateCustomerInput!)',
  'setCustomerForOrder(input: $input)',
);

/** The refusal for a total that is not the one that the shopper saw. */
export function totalChanged(session: Session, order: Order, locale: string): Error {
  const { totals, currencyCode } = presentCart(session, order);
  const total = formatMoney(totals.total, currencyCode, locale);
  return refusal('TOTAL_CHANGED', 'totalChanged', { values: { total } });
}

/** Checks the cart, and has Vendure lock it for payment at the total that the shopper saw. */
export async function preparePayment(
  settings: Settings,
  session: Session,
  { order, accountEmail }: Active,
  { gateway, expectedTotal, locale }: OrderSubmission & { locale: string },
): Promise<Order> {
  const { call } = session;
  const { delivery } = presentCart(session, order);
  if (!order?.lines.length) throw refusal('CHECKOUT_INCOMPLETE', 'cartEmpty');
  if (!delivery) throw refusal('CHECKOUT_INCOMPLETE', 'addressMissing');
  const [gateways] = await Promise.all([
    listGateways(settings, session),
    checkLines(session, order),
  ]);
  if (!gateways.some(({ id }) => id === gateway))
    throw refusal('INVALID_REQUEST', 'choiceInvalid', { field: 'payment.gateway' });

  if (!accountEmail) {
    const { firstName, lastName } = delivery.address;
    const input = { emailAddress: delivery.email, firstName, lastName };
    const { result } = await call(SET_CUSTOMER, { input });
    // The address has an account, or the shop takes no guests.
    if ('errorCode' in result) throw refusal('SIGN_IN_REQUIRED', 'signInRequired');
  }

  function checkTotal(current: Order): Order {
    if (presentCart(session, current).totals.total === expectedTotal) return current;
    throw totalChanged(session, current, locale);
  }

  // Vendure keeps a line's old price until something changes. An address reprices them all.
  const priced = orderOf(await call(SET_ADDRESS, { input: order.shippingAddress }));
  if (priced.shippingLines.length === 0) throw refusal('CHECKOUT_INCOMPLETE', 'noShippingMethod');
  checkTotal(priced);
  const { result } = await call(TRANSITION, { state: 'ArrangingPayment' });
  if ('errorCode' in result) throw whyNotPayable(priced);
  // Another browser of the same account may have changed the cart a moment ago.
  return checkTotal(result);
}

/** Vendure would sell a variant that has been disabled since it was added, or has lost its price. */
async function checkLines(session: Session, { lines }: Order): Promise<void> {
  const variants = lines.map(({ productVariant }) => productVariant);
  const products = await loadProducts(
    session,
    variants.map(({ product }) => product.id),
  );
  const skus = products.flatMap((product) => product.skus);
  for (const { id, product } of variants) {
    const values = { name: product.name };
    const sku = skus.find((each) => each.id === id);
    if (!sku) throw refusal('OUT_OF_STOCK', 'choiceUnavailable', { values });
    if (sku.stock.status === 'OUT_OF_STOCK') throw refusal('OUT_OF_STOCK', 'soldOut', { values });
  }
}

/** Vendure's reason is only a sentence. Of its own checks, all but that of stock have been passed. */
function whyNotPayable({ lines }: Order): Error {
  const mayBeShort = lines.some(({ quantity }) => quantity > 1);
  return mayBeShort
    ? refusal('OUT_OF_STOCK', 'stockShort')
    : refusal('CHECKOUT_INCOMPLETE', 'orderRefused');
}
