import assert from 'node:assert/strict';
import type { AccountService, Credentials } from '../../commerce/accounts.ts';
import type { CallerContext } from '../../commerce/context.ts';
import { buy, checkoutOf } from './buying.ts';
import { contentsOf } from './cart-checks.ts';
import { forPart, idsOf, refused, required, same } from './check.ts';
import { newEmail, type Trial } from './trial.ts';

const NAME = { firstName: 'Mary Ann', lastName: 'van der Berg' };
const OTHER_PASSWORD = 'Another long password 2!';

const accountsOf = ({ backend }: Trial): AccountService => required(backend.accounts, 'accounts');

async function register(trial: Trial): Promise<Credentials> {
  const credentials = { email: newEmail(), password: 'A long password 1!' };
  await accountsOf(trial).register(trial.newShopper(), { ...credentials, ...NAME });
  return credentials;
}

/** Gives the browser as it is known after signing in. */
async function signIn(
  trial: Trial,
  credentials: Credentials,
  guest = trial.newShopper(),
): Promise<CallerContext> {
  const member = trial.newShopper();
  await accountsOf(trial).signIn(guest, credentials, member.shopperId);
  return member;
}

export const accountChecks = forPart('accounts', [
  {
    title: 'signing in gives the account to the next shopper id alone, until it signs out',
    async run(trial) {
      const [accounts, guest, credentials] = [
        accountsOf(trial),
        trial.newShopper(),
        await register(trial),
      ];
      const [member, elsewhere] = [
        await signIn(trial, credentials, guest),
        await signIn(trial, credentials),
      ];
      const { id, ...account } = required(
        await accounts.getAccount(member),
        'an account after signing in',
      );
      same(account, { email: credentials.email, ...NAME, addresses: [] });
      same(await accounts.getAccount(guest), null);
      await accounts.signOut(member);
      same(
        [await accounts.getAccount(member), (await accounts.getAccount(elsewhere))?.id],
        [null, id],
      );
    },
  },
  {
    title:
      'no answer tells whether an address has an account, and registering it again changes nothing',
    async run(trial) {
      const [accounts, shopper, credentials] = [
        accountsOf(trial),
        trial.newShopper(),
        await register(trial),
      ];
      const [taken, unknown] = [credentials.email, newEmail()];
      await accounts.register(shopper, {
        email: taken,
        password: OTHER_PASSWORD,
        firstName: 'X',
        lastName: 'Y',
      });
      const guess = (email: string) =>
        refused(signIn(trial, { email, password: OTHER_PASSWORD }), 'WRONG_CREDENTIALS');
      same(await guess(taken), await guess(unknown));
      for (const email of [taken, unknown]) await accounts.requestPasswordReset(shopper, email);
      same((await accounts.getAccount(await signIn(trial, credentials)))?.lastName, NAME.lastName);
    },
  },
  {
    title: "a guest's cart joins the account's exactly once, even with two sign-ins at once",
    async run(trial) {
      const {
        backend: { cart },
        item,
      } = trial;
      const [guest, credentials] = [trial.newShopper(), await register(trial)];
      await cart.addLines(await signIn(trial, credentials), [item(0)]);
      await cart.addLines(guest, [item(1, 2)]);
      const members = await Promise.all([1, 2].map(() => signIn(trial, credentials, guest)));
      for (const member of members)
        same(contentsOf((await cart.getCart(member)).lines), contentsOf([item(0), item(1, 2)]));
      same((await cart.getCart(guest)).lines, []);
    },
  },
  {
    title: 'a member edits their name and their own address book, and a guest cannot',
    async run(trial) {
      const [accounts, guest, { address }] = [accountsOf(trial), trial.newShopper(), trial];
      const member = await signIn(trial, await register(trial));
      const added = await accounts.saveAddress(member, { ...address, ...NAME, address2: 'Flat 2' });
      const { id } = required(added.addresses[0], 'a saved address');
      const edited = { ...address, ...NAME, id, address1: '2 Other Street', address2: undefined };
      same((await accounts.saveAddress(member, edited)).addresses, [edited]);

      const other = await signIn(trial, await register(trial));
      await refused(accounts.saveAddress(other, edited), 'ADDRESS_NOT_FOUND');
      await refused(accounts.removeAddress(other, id), 'ADDRESS_NOT_FOUND');
      await refused(accounts.updateAccount(guest, NAME), 'SIGN_IN_REQUIRED');
      await refused(accounts.saveAddress(guest, address), 'SIGN_IN_REQUIRED');
      await refused(accounts.listOrders(guest, { offset: 0, limit: 5 }), 'SIGN_IN_REQUIRED');

      same((await accounts.removeAddress(member, id)).addresses, []);
      const { firstName, lastName } = await accounts.updateAccount(member, { firstName: 'May' });
      same({ firstName, lastName }, { ...NAME, firstName: 'May' });
    },
  },
  {
    title:
      "an account's orders are listed newest first, on its other browsers and on no one else's",
    parts: ['checkout'],
    async run(trial) {
      const [accounts, credentials] = [accountsOf(trial), await register(trial)];
      const member = await signIn(trial, credentials);
      const [older, newer] = [
        await buy(trial, member, credentials.email),
        await buy(trial, member, credentials.email),
      ];
      await trial.backend.cart.addLines(member, [trial.item(0)]);
      const elsewhere = await signIn(trial, credentials);
      same(await accounts.listOrders(elsewhere, { offset: 0, limit: 250 }), {
        items: [newer, older],
        total: 2,
      });
      same(idsOf((await accounts.listOrders(elsewhere, { offset: 1, limit: 1 })).items), [
        older.id,
      ]);
      same(await checkoutOf(trial).getOrder(elsewhere, older.id), older);

      await accounts.signOut(member);
      for (const stranger of [member, await signIn(trial, await register(trial))])
        same(await checkoutOf(trial).getOrder(stranger, older.id), null);
    },
  },
  {
    title: 'a link to reset a password works once, and ends every session',
    sample: 'readResetToken',
    async run(trial) {
      const [accounts, credentials, { context }] = [
        accountsOf(trial),
        await register(trial),
        trial,
      ];
      const member = await signIn(trial, credentials);
      await accounts.requestPasswordReset(trial.newShopper(), credentials.email);
      const token = await required(
        trial.options.readResetToken,
        'readResetToken',
      )(credentials.email);
      await accounts.resetPassword(context, token, OTHER_PASSWORD);
      for (const spent of [token, 'no-such-thing', ''])
        await refused(accounts.resetPassword(context, spent, credentials.password), 'LINK_EXPIRED');
      same(await accounts.getAccount(member), null);
      await refused(signIn(trial, credentials), 'WRONG_CREDENTIALS');
      assert.ok(
        await accounts.getAccount(
          await signIn(trial, { ...credentials, password: OTHER_PASSWORD }),
        ),
      );
    },
  },
]);
