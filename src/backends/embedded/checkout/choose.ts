// The choices of checkout. Each answers with the cart, and a refusal rolls its transaction back.
import type { Cart } from '../../../commerce/cart.ts';
import type { DeliveryChoice } from '../../../commerce/checkout.ts';
import type { Queries } from '../../../database/tables.ts';
import type { Buyer } from '../cart/buyer.ts';
import { readBasket, readCart } from '../cart/read-cart.ts';
import { readChoices, saveChoices } from '../cart/stored-cart.ts';
import { couponRefusal, findCoupon, objectionTo } from './coupons.ts';
import { countriesServed } from './pricing.ts';
import { refusal } from '../../refusal.ts';
import type { Terms } from './terms.ts';

/** Sets where the order goes, if the shop can take it there. */
export async function chooseDelivery(
  db: Queries,
  terms: Terms,
  buyer: Buyer,
  asked: DeliveryChoice,
): Promise<Cart> {
  const field = 'shippingAddress.country';
  if (!countriesServed(terms, buyer.currencyCode).includes(asked.address.country)) {
    throw refusal('INVALID_REQUEST', 'countryNotServed', { field });
  }
  const { choice: before } = await readChoices(db, buyer.ownerId);
  const shippingMethodId = asked.shippingMethodId ?? before?.shippingMethodId;
  await saveChoices(db, buyer.ownerId, { choice: { ...asked, shippingMethodId } });

  const cart = await readCart(db, terms, buyer);
  const method = cart.delivery?.shippingMethod;
  if (!method) throw refusal('INVALID_REQUEST', 'noShippingMethod', { field });
  if (asked.shippingMethodId && asked.shippingMethodId !== method.id) {
    throw refusal('INVALID_REQUEST', 'choiceInvalid', { field: 'shippingMethod' });
  }
  await saveChoices(db, buyer.ownerId, { choice: { ...asked, shippingMethodId: method.id } });
  return cart;
}

/** A cart takes one coupon for its goods and one for its shipping. */
export async function addCoupon(
  db: Queries,
  terms: Terms,
  buyer: Buyer,
  code: string,
): Promise<Cart> {
  const coupon = findCoupon(terms, code);
  if (!coupon) throw couponRefusal('couponUnknown');
  const basket = await readBasket(db, terms, buyer);
  const objection = await objectionTo(db, buyer, coupon, basket);
  if (objection) throw objection;

  const others = basket.coupons.filter((each) => each !== coupon);
  const rival = others.find(({ freeShipping }) => freeShipping === coupon.freeShipping);
  if (rival) throw couponRefusal('couponConflict', { code: rival.code });
  await saveChoices(db, buyer.ownerId, {
    couponCodes: [...others, coupon].map((each) => each.code),
  });
  return readCart(db, terms, buyer);
}

/** Removing a coupon that the cart does not have changes nothing. */
export async function dropCoupon(
  db: Queries,
  terms: Terms,
  buyer: Buyer,
  code: string,
): Promise<Cart> {
  const dropped = findCoupon(terms, code)?.code;
  const { couponCodes } = await readChoices(db, buyer.ownerId);
  await saveChoices(db, buyer.ownerId, {
    couponCodes: couponCodes.filter((each) => each !== dropped),
  });
  return readCart(db, terms, buyer);
}
