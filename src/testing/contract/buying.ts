// The steps of a purchase, for the checks of checkout and of accounts.
import { randomUUID } from 'node:crypto';
import type { Cart } from '../../commerce/cart.ts';
import type { CheckoutService, OrderSubmission, PlacedOrder } from '../../commerce/checkout.ts';
import type { CallerContext } from '../../commerce/context.ts';
import { required } from './check.ts';
import { newEmail, type Trial } from './trial.ts';

export function checkoutOf({ backend }: Trial): CheckoutService {
  return required(backend.checkout, 'checkout');
}

/** Fills a cart and gives it an address, so that only the submit is left. */
export async function readyToBuy(
  trial: Trial,
  shopper: CallerContext,
  email = newEmail(),
): Promise<{ cart: Cart; submission: OrderSubmission }> {
  const checkout = checkoutOf(trial);
  await trial.backend.cart.addLines(shopper, [trial.item(0)]);
  const cart = await checkout.setDelivery(shopper, { email, address: trial.address });
  const gateway = required((await checkout.listGateways(shopper))[0], 'a gateway').id;
  return {
    cart,
    submission: { gateway, expectedTotal: cart.totals.total, idempotencyKey: randomUUID() },
  };
}

export async function buy(
  trial: Trial,
  shopper: CallerContext,
  email?: string,
): Promise<PlacedOrder> {
  const { submission } = await readyToBuy(trial, shopper, email);
  return checkoutOf(trial).submit(shopper, submission);
}
