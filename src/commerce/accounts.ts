import type { Address } from './address.ts';
import type { PlacedOrder } from './checkout.ts';
import type { CallerContext, CommerceContext, Paged, Paging, ShopperContext } from './context.ts';

/** An entry of an account's address book. */
export interface SavedAddress extends Address {
  id: string;
}

/** A registered shopper. */
export interface Account {
  id: string;
  email: string;
  firstName: string;
  lastName: string;
  addresses: SavedAddress[];
}

/** What a shopper signs in with. The address is in lower case. */
export interface Credentials {
  email: string;
  password: string;
}

type AccountName = Pick<Account, 'firstName' | 'lastName'>;

/** What a new account is made from. */
export type Registration = Credentials & AccountName;

/**
 * Manages accounts. No result reveals whether an address has one. A method that needs one rejects
 * a guest with `SIGN_IN_REQUIRED`.
 */
export interface AccountService {
  /** Null for a guest. */
  getAccount(context: ShopperContext): Promise<Account | null>;
  /** Does not sign in: a back end may want the address confirmed first. */
  register(context: CallerContext, details: Registration): Promise<void>;
  /** Merges the guest's cart into the account's, which from then on goes by `nextShopperId`. */
  signIn(context: CallerContext, credentials: Credentials, nextShopperId: string): Promise<Account>;
  signOut(context: ShopperContext): Promise<void>;
  requestPasswordReset(context: CallerContext, email: string): Promise<void>;
  /** A token works once. Every session of its account ends. */
  resetPassword(context: CommerceContext, token: string, password: string): Promise<void>;
  updateAccount(context: ShopperContext, changes: Partial<AccountName>): Promise<Account>;
  /** Adds the address, or replaces the one with its `id`. */
  saveAddress(context: ShopperContext, address: Address & { id?: string }): Promise<Account>;
  removeAddress(context: ShopperContext, addressId: string): Promise<Account>;
  /** Newest first. */
  listOrders(context: ShopperContext, paging: Paging): Promise<Paged<PlacedOrder>>;
}
