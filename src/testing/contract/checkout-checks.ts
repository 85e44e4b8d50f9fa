import assert from 'node:assert/strict';
import { buy, checkoutOf, readyToBuy } from './buying.ts';
import { assertAddsUp, contentsOf } from './cart-checks.ts';
import { forPart, idsOf, refused, required, same } from './check.ts';
import { newEmail } from './trial.ts';

export const checkoutChecks = forPart('checkout', [
  {
    title: 'an address brings shipping methods, of which the first is chosen until another is',
    async run(trial) {
      const [checkout, shopper, { address }] = [checkoutOf(trial), trial.newShopper(), trial];
      assert.ok((await checkout.listCountries(shopper)).includes(address.country));
      await trial.backend.cart.addLines(shopper, [trial.item(0)]);
      same(await checkout.listShippingMethods(shopper), []);
      const choice = { email: newEmail(), address };
      const { delivery } = await checkout.setDelivery(shopper, choice);
      const methods = await checkout.listShippingMethods(shopper);
      same(delivery, { ...choice, shippingMethod: required(methods[0], 'a shipping method') });

      const last = methods.at(-1);
      await checkout.setDelivery(shopper, { ...choice, shippingMethodId: last?.id });
      const cart = await checkout.setDelivery(shopper, choice);
      same([cart.delivery?.shippingMethod, cart.totals.shipping], [last, last?.price]);
      assertAddsUp(cart);

      const moved = { ...choice, address: { ...address, address1: '2 Other Street' } };
      await refused(
        checkout.setDelivery(shopper, { ...moved, shippingMethodId: 'no-such-thing' }),
        'INVALID_REQUEST',
      );
      same(await trial.backend.cart.getCart(shopper), cart);
    },
  },
  {
    title: 'an order is the cart as it was, and the cart is empty afterwards',
    async run(trial) {
      const [checkout, shopper] = [checkoutOf(trial), trial.newShopper()];
      const { cart, submission } = await readyToBuy(trial, shopper);
      const order = await checkout.submit(shopper, submission);
      same(
        [contentsOf(order.lines), order.totals, order.delivery, order.gateway],
        [contentsOf(cart.lines), cart.totals, cart.delivery, submission.gateway],
      );
      assert.match(order.state, /^(AWAITING_PAYMENT|PAID)$/);
      assert.ok(
        Math.abs(Date.parse(order.placedAt) - Date.now()) < 600_000,
        'placedAt is not now.',
      );
      same(await checkout.getOrder(shopper, order.id), order);
      same((await trial.backend.cart.getCart(shopper)).lines, []);
    },
  },
  {
    title: 'a submit with no lines, no address or an unknown gateway is refused',
    async run(trial) {
      const [checkout, ready, early] = [checkoutOf(trial), trial.newShopper(), trial.newShopper()];
      const { submission } = await readyToBuy(trial, ready);
      await refused(checkout.submit(early, submission), 'CHECKOUT_INCOMPLETE');
      await trial.backend.cart.addLines(early, [trial.item(0)]);
      await refused(checkout.submit(early, submission), 'CHECKOUT_INCOMPLETE');
      await refused(
        checkout.submit(ready, { ...submission, gateway: 'no-such-thing' }),
        'INVALID_REQUEST',
      );
    },
  },
  {
    title: 'a total that the shopper has not seen is refused, and the cart can still be changed',
    async run(trial) {
      const [checkout, shopper] = [checkoutOf(trial), trial.newShopper()];
      const { submission } = await readyToBuy(trial, shopper);
      await trial.backend.cart.addLines(shopper, [trial.item(1)]);
      await refused(checkout.submit(shopper, submission), 'TOTAL_CHANGED');
      const { totals, lines } = await trial.backend.cart.addLines(shopper, [trial.item(2)]);
      const order = await checkout.submit(shopper, { ...submission, expectedTotal: totals.total });
      same([lines.length, order.totals], [3, totals]);
    },
  },
  {
    title: 'one idempotency key gives one order, in parallel and later, and spares the next cart',
    async run(trial) {
      const [checkout, shopper] = [checkoutOf(trial), trial.newShopper()];
      const { submission } = await readyToBuy(trial, shopper);
      const submit = () => checkout.submit(shopper, submission);
      const orders = await Promise.all([submit(), submit(), submit()]);
      const next = await readyToBuy(trial, shopper);
      same(new Set(idsOf([...orders, await submit()])).size, 1);
      same(await trial.backend.cart.getCart(shopper), next.cart);
    },
  },
  {
    title: "someone else's order is null, and their idempotency key does not lead to it",
    async run(trial) {
      const [checkout, buyer, other] = [checkoutOf(trial), trial.newShopper(), trial.newShopper()];
      const { submission } = await readyToBuy(trial, buyer);
      const { id } = await checkout.submit(buyer, submission);
      same(await checkout.getOrder(other, id), null);
      await readyToBuy(trial, other);
      same(
        [await checkout.getOrder(other, id), await checkout.getOrder(buyer, 'no-such-thing')],
        [null, null],
      );
      assert.notEqual((await checkout.submit(other, submission)).id, id);
    },
  },
  {
    title: 'a coupon lowers the total until it is removed, and an unknown one is refused',
    parts: ['coupons'],
    sample: 'couponCode',
    async run(trial) {
      const [checkout, shopper] = [checkoutOf(trial), trial.newShopper()];
      const code = required(trial.options.couponCode, 'couponCode');
      const apply = async (typed: string) =>
        required(await checkout.applyCoupon?.(shopper, typed), 'applyCoupon');
      const { cart } = await readyToBuy(trial, shopper);
      await refused(apply('NO-SUCH-THING'), 'COUPON_REFUSED');
      const lowered = await apply(code);
      same(lowered.couponCodes, [code]);
      assert.ok(lowered.totals.total < cart.totals.total, 'The coupon has not lowered the total.');
      assertAddsUp(lowered);
      same(await checkout.removeCoupon?.(shopper, code), cart);
    },
  },
  {
    title: 'staff find an order, and its buyer sees what they do to it',
    parts: ['orderDesk'],
    async run(trial) {
      const [desk, shopper, email] = [
        required(trial.backend.orderDesk, 'orderDesk'),
        trial.newShopper(),
        newEmail(),
      ];
      const { id } = await buy(trial, shopper, email);
      same(idsOf((await desk.listOrders({ text: email, offset: 0, limit: 5 })).items), [id]);
      same(await desk.getOrder('no-such-thing'), null);
      const state = required(
        (await desk.getOrder(id))?.nextStates[0],
        'a state to move an order to',
      );
      await desk.moveOrder(id, state, 'Contract');
      same((await checkoutOf(trial).getOrder(shopper, id))?.state, state);
    },
  },
]);
