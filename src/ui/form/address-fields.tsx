import { useState, type ReactNode } from 'react';
import type { Address } from '../../commerce/address.ts';
import type { Country } from '../../commerce/buying-api.ts';
import type { FormStatus } from '../../react/form.tsx';
import { useClient } from '../../react/formatters.ts';
import type { addressTexts } from './address-texts.ts';
import { TextField } from './text-field.tsx';

/** An address to start from, the countries to choose among, and the widget's texts. */
export interface AddressFieldsProps {
  form: FormStatus;
  address: Partial<Address> | null | undefined;
  countries: Country[];
  texts: typeof addressTexts.en;
}

const AUTOCOMPLETE = { city: 'address-level2', state: 'address-level1', postalCode: 'postal-code' };

/** The fields of a postal address, as the chosen country has them. */
export function AddressFields({ form, address, countries, texts }: AddressFieldsProps): ReactNode {
  const { region } = new Intl.Locale(useClient().locale).maximize();
  const [code, setCode] = useState(form.fields.country ?? address?.country ?? region);
  const country = countries.find((each) => each.code === code) ?? countries[0];
  const text = (name: keyof Address, label: string, autoComplete: string) => ({
    form,
    name,
    label,
    autoComplete: `shipping ${autoComplete}`,
    defaultValue: address?.[name],
  });

  return (
    <>
      <TextField
        {...text('country', texts.labelCountry, 'country')}
        defaultValue={country?.code}
        options={countries.map((each) => ({ value: each.code, label: each.displayName }))}
        onValueChange={setCode}
      />
      <div className="fields-row">
        <TextField {...text('firstName', texts.labelFirstName, 'given-name')} required />
        <TextField {...text('lastName', texts.labelLastName, 'family-name')} required />
      </div>
      <TextField {...text('address1', texts.labelStreet, 'address-line1')} required />
      <TextField {...text('address2', texts.labelStreet2, 'address-line2')} />
      <div className="fields-row">
        {/* None is `required`: with JavaScript off they may still be another country's. */}
        {country?.fields.map(({ name, label, required, options }) => (
          <TextField
            key={options ? `${name} ${country.code}` : name}
            {...text(name, texts[label], AUTOCOMPLETE[name])}
            aria-required={required}
            options={
              options && [
                { value: '', label: '' },
                ...options.map((each) => ({ value: each.code, label: each.name })),
              ]
            }
          />
        ))}
      </div>
      <TextField {...text('phoneNumber', texts.labelPhone, 'tel')} type="tel" />
    </>
  );
}
