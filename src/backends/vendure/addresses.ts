import { z } from 'zod';
import type { Address } from '../../commerce/address.ts';
import type { CommerceContext } from '../../commerce/context.ts';
import { COUNTRY_CODES } from '../../commerce/countries.ts';
import { connect, type Vendure } from './connection.ts';
import { operation } from './shop-api.ts';

type Name = Pick<Address, 'firstName' | 'lastName'>;

const text = z
  .string()
  .nullable()
  .transform((value) => value ?? '');

/** What an order's address and a customer's have in common. */
export const ADDRESS_FIELDS =
  'fullName streetLine1 streetLine2 city province postalCode phoneNumber';

export const addressSchema = z.object({
  fullName: text,
  streetLine1: text,
  streetLine2: text,
  city: text,
  province: text,
  postalCode: text,
  phoneNumber: text,
  countryCode: text,
});

export type VendureAddress = z.output<typeof addressSchema>;

const COUNTRIES = operation('query Countries { availableCountries { code } }', {
  availableCountries: z.array(z.object({ code: z.string() })),
});

/** The countries that Vendure takes addresses in. */
export async function listCountries(vendure: Vendure, context: CommerceContext): Promise<string[]> {
  const { call } = await connect(vendure, context);
  const codes = (await call(COUNTRIES)).availableCountries.map(({ code }) => code);
  return codes.filter((code) => COUNTRY_CODES.includes(code));
}

/** Blank fields are sent too, so that an update clears them. */
export function toVendureAddress(address: Address): VendureAddress {
  return {
    fullName: `${address.firstName} ${address.lastName}`,
    streetLine1: address.address1,
    streetLine2: address.address2 ?? '',
    city: address.city,
    province: address.state ?? '',
    postalCode: address.postalCode ?? '',
    phoneNumber: address.phoneNumber ?? '',
    countryCode: address.country,
  };
}

/** Vendure keeps a name in one piece. If it is one of `knownNames`, it is split as that is. */
export function fromVendureAddress(address: VendureAddress, knownNames: Name[]): Address {
  const { fullName, streetLine2, province, postalCode, phoneNumber } = address;
  const words = fullName.split(' ');
  const { firstName, lastName } = knownNames.find(
    (name) => `${name.firstName} ${name.lastName}` === fullName,
  ) ?? { firstName: words.slice(0, -1).join(' '), lastName: words.at(-1) ?? '' };
  return {
    firstName,
    lastName,
    address1: address.streetLine1,
    ...(streetLine2 && { address2: streetLine2 }),
    city: address.city,
    ...(province && { state: province }),
    ...(postalCode && { postalCode }),
    country: address.countryCode,
    ...(phoneNumber && { phoneNumber }),
  };
}
