import { z } from 'zod';
import type { Account } from '../../../commerce/accounts.ts';
import { refusal } from '../../refusal.ts';
import { ADDRESS_FIELDS, addressSchema, fromVendureAddress } from '../addresses.ts';
import { byId } from '../catalog/fields.ts';
import type { Session } from '../session.ts';
import { operation } from '../shop-api.ts';

const savedAddressSchema = addressSchema
  .omit({ countryCode: true })
  .extend({ id: z.string(), country: z.object({ code: z.string() }) });

const CUSTOMER = operation(
  `query Customer {
    activeCustomer {
      id email: emailAddress firstName lastName addresses { id ${ADDRESS_FIELDS} country { code } }
    }
  }`,
  {
    activeCustomer: z
      .object({
        id: z.string(),
        email: z.string(),
        firstName: z.string(),
        lastName: z.string(),
        addresses: z.array(savedAddressSchema).nullable(),
      })
      .nullable(),
  },
);

/** Null for a guest, and once Vendure has ended the session. */
export async function readAccount({ notes, call }: Session): Promise<Account | null> {
  const customer = notes.token ? (await call(CUSTOMER)).activeCustomer : null;
  if (!customer) return null;
  const addresses = (customer.addresses ?? []).toSorted(byId).map((address) => ({
    id: address.id,
    ...fromVendureAddress({ ...address, countryCode: address.country.code }, [customer]),
  }));
  return { ...customer, addresses };
}

export async function requireAccount(session: Session): Promise<Account> {
  const account = await readAccount(session);
  if (account) return account;
  throw refusal('SIGN_IN_REQUIRED', 'signInRequired');
}
