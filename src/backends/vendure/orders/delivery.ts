import { z } from 'zod';
import type { ShippingMethod } from '../../../commerce/cart.ts';
import type { DeliveryChoice } from '../../../commerce/checkout.ts';
import { refusal } from '../../refusal.ts';
import { toVendureAddress } from '../addresses.ts';
import type { Session } from '../session.ts';
import { operation } from '../shop-api.ts';
import { orderOf, type Active } from './active-order.ts';
import { orderChange, type Order } from './order-schema.ts';

export const SET_ADDRESS = orderChange(
  'SetAddress($input: CreateAddressInput!)',
  'setOrderShippingAddress(input: $input)',
);
const UNSET_ADDRESS = orderChange('UnsetAddress', 'unsetOrderShippingAddress');
const SET_METHOD = orderChange(
  'SetMethod($id: ID!)',
  'setOrderShippingMethod(shippingMethodId: [$id])',
);

const METHODS = operation(
  `query ShippingMethods {
    activeOrder { shippingAddress { countryCode } }
    eligibleShippingMethods { id name price priceWithTax }
  }`,
  {
    activeOrder: z
      .object({ shippingAddress: z.object({ countryCode: z.string().nullable() }).nullable() })
      .nullable(),
    eligibleShippingMethods: z.array(
      z.object({ id: z.string(), name: z.string(), price: z.number(), priceWithTax: z.number() }),
    ),
  },
);

/** The cheapest comes first. There are none before an address. */
export async function listShippingMethods(session: Session): Promise<ShippingMethod[]> {
  const { notes, call, channel, toMinorUnits } = session;
  if (!notes.token) return [];
  const { activeOrder, eligibleShippingMethods } = await call(METHODS);
  if (!activeOrder?.shippingAddress?.countryCode) return [];
  return eligibleShippingMethods.map(({ id, name, price, priceWithTax }) => ({
    id,
    name,
    price: toMinorUnits(channel.pricesIncludeTax ? priceWithTax : price),
  }));
}

/** Sets where the order goes. If no method can take it there, the old address comes back. */
export async function chooseDelivery(
  session: Session,
  { order: before, accountEmail }: Active,
  { email, address, shippingMethodId }: DeliveryChoice,
): Promise<Order> {
  const { call, note } = session;
  if (!before?.lines.length) throw refusal('CHECKOUT_INCOMPLETE', 'cartEmpty');
  orderOf(await call(SET_ADDRESS, { input: toVendureAddress(address) }));

  const methods = await listShippingMethods(session);
  const wanted = shippingMethodId ?? before.shippingLines[0]?.shippingMethod.id;
  const method =
    methods.find(({ id }) => id === wanted) ?? (shippingMethodId ? undefined : methods[0]);
  if (!method) {
    const input = before.shippingAddress;
    orderOf(await (input?.countryCode ? call(SET_ADDRESS, { input }) : call(UNSET_ADDRESS)));
    throw methods.length > 0
      ? refusal('INVALID_REQUEST', 'choiceInvalid', { field: 'shippingMethod' })
      : refusal('INVALID_REQUEST', 'noShippingMethod', { field: 'shippingAddress.country' });
  }

  const { firstName, lastName } = address;
  // Vendure writes to the account's address, whatever was typed.
  await note({ contact: { email: accountEmail ?? email, firstName, lastName } });
  return orderOf(await call(SET_METHOD, { id: method.id }));
}
