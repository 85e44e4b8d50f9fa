import type { Account, AccountService } from '../../../commerce/accounts.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import { refusal } from '../../refusal.ts';
import { listCountries, toVendureAddress } from '../addresses.ts';
import type { Vendure } from '../connection.ts';
import { listPlacedOrders } from '../orders/placed-orders.ts';
import { forgetSession, withLockedSession, readSession, type Session } from '../session.ts';
import { operation } from '../shop-api.ts';
import { register, requestPasswordReset, resetPassword } from './credentials.ts';
import { readAccount, requireAccount } from './read-account.ts';
import { signIn } from './sign-in.ts';

const MAX_ADDRESSES = 50;

const change = (signature: string, field: string) =>
  operation(`mutation ${signature} { ${field} { __typename } }`, {});

const RENAME = change('Rename($input: UpdateCustomerInput!)', 'updateCustomer(input: $input)');
const ADD_ADDRESS = change(
  'AddAddress($input: CreateAddressInput!)',
  'createCustomerAddress(input: $input)',
);
const EDIT_ADDRESS = change(
  'EditAddress($input: UpdateAddressInput!)',
  'updateCustomerAddress(input: $input)',
);
const REMOVE_ADDRESS = change('RemoveAddress($id: ID!)', 'deleteCustomerAddress(id: $id)');

/** Shoppers' accounts are Vendure's customers, with its native sign-in. */
export function createAccountService(vendure: Vendure): AccountService {
  const edit = (
    context: ShopperContext,
    work: (session: Session, account: Account) => Promise<unknown>,
  ) =>
    withLockedSession(vendure, context, async (session) => {
      await work(session, await requireAccount(session));
      return requireAccount(session);
    });

  return {
    getAccount: async (context) => readAccount(await readSession(vendure, context)),
    register: (context, details) => register(vendure, context, details),
    signIn: (context, credentials, nextId) => signIn(vendure, context, credentials, nextId),
    // Vendure's own logout would end the sessions of all the shopper's browsers.
    signOut: async ({ shopperId }) => forgetSession(vendure, shopperId),
    requestPasswordReset: (context, email) => requestPasswordReset(vendure, context, email),
    resetPassword: (context, token, password) => resetPassword(vendure, context, token, password),

    updateAccount: (context, { firstName, lastName }) =>
      edit(context, ({ call }) => call(RENAME, { input: { firstName, lastName } })),

    saveAddress: (context, { id, ...address }) =>
      edit(context, async ({ call }, account) => {
        if (!(await listCountries(vendure, context)).includes(address.country))
          throw refusal('INVALID_REQUEST', 'countryNotServed', { field: 'country' });
        const input = toVendureAddress(address);
        if (id) return call(EDIT_ADDRESS, { input: { ...input, id: ownAddressId(account, id) } });
        if (account.addresses.length < MAX_ADDRESSES) return call(ADD_ADDRESS, { input });
        throw refusal('ADDRESS_LIMIT', 'tooManyAddresses', { values: { count: MAX_ADDRESSES } });
      }),

    removeAddress: (context, id) =>
      edit(context, ({ call }, account) => call(REMOVE_ADDRESS, { id: ownAddressId(account, id) })),

    async listOrders(context, paging) {
      const orders = await listPlacedOrders(await readSession(vendure, context), paging);
      if (orders) return orders;
      throw refusal('SIGN_IN_REQUIRED', 'signInRequired');
    },
  };
}

function ownAddressId({ addresses }: Account, addressId: string): string {
  if (addresses.some(({ id }) => id === addressId)) return addressId;
  throw refusal('ADDRESS_NOT_FOUND', 'addressGone');
}
