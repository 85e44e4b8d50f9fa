import type { ReactNode } from 'react';
import type { Country } from '../../commerce/buying-api.ts';
import type { Address } from '../../commerce/address.ts';

/** An address, and the countries that define its format. */
export interface PostalAddressProps {
  address: Address;
  countries: Country[] | null;
}

/** An address in lines, its locality in its country's order. */
export function PostalAddress({ address, countries }: PostalAddressProps): ReactNode {
  const country = countries?.find(({ code }) => code === address.country);
  const locality = country?.fields.map(({ name }) => address[name]);
  const lines = [
    `${address.firstName} ${address.lastName}`,
    address.address1,
    address.address2,
    (locality ?? [address.city, address.state, address.postalCode]).filter(Boolean).join(' '),
    country?.displayName ?? address.country,
  ];
  return (
    <p className="PostalAddress">
      {lines.filter(Boolean).map((line, index) => (
        <span key={index}>
          <bdi>{line}</bdi>
          <br />
        </span>
      ))}
    </p>
  );
}
