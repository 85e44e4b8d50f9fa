import { connect, Form, getCurrentOrder, hasPart, Link, useWidgetContext } from 'awning';
import type { Address, Country, Order, Profile, State, WidgetProps } from 'awning';
import { fetchCart, fetchCountries, fetchProfile } from 'awning/plugins/fetchers';
import { AddressFields, FormEnd, TextField } from 'awning/ui';
import { useState } from 'react';
import type meta from './meta';

export const fetchers = [fetchCart, fetchCountries, fetchProfile];

interface Known {
  order: Order | null;
  profile: Profile | null;
  countries: Country[] | null;
  hasAccounts: boolean;
}

function getKnown(state: State): Known {
  return {
    order: getCurrentOrder(state),
    profile: state.profileRepository.current,
    countries: state.orderRepository.countries,
    hasAccounts: hasPart(state, 'accounts'),
  };
}

function CheckoutAddress(props: WidgetProps<typeof meta> & Known) {
  const { order, profile, countries, signInHref } = props;
  const { nextHref } = useWidgetContext('step');
  const [savedId, setSavedId] = useState<string>();
  const saved = profile?.addresses ?? [];
  const address: Partial<Address> | null =
    saved.find(({ id }) => id === savedId) ?? order?.shippingAddress ?? saved[0] ?? profile;

  return (
    <Form className="fields" action="setShipping" redirectTo={nextHref}>
      {(form) => (
        <>
          <h2>{props.headingContact}</h2>
          {props.hasAccounts && !profile && signInHref && (
            <p>
              <Link href={signInHref}>{props.labelSignIn}</Link>
            </p>
          )}
          <TextField
            form={form}
            name="email"
            type="email"
            label={props.labelEmail}
            defaultValue={order?.email ?? profile?.email}
            autoComplete="email"
            required
          />
          <h2>{props.headingAddress}</h2>
          {saved.length > 1 && (
            <div className="chips needs-script" role="group" aria-label={props.labelSaved}>
              {saved.map(({ id, address1, city }) => (
                <button
                  key={id}
                  className="chip"
                  type="button"
                  aria-pressed={id === savedId}
                  onClick={() => setSavedId(id)}
                >
                  {address1}, {city}
                </button>
              ))}
            </div>
          )}
          <AddressFields
            key={savedId}
            form={savedId ? { ...form, fields: {} } : form}
            address={address}
            countries={countries ?? []}
            texts={props}
          />
          <FormEnd form={form} label={props.labelContinue} />
        </>
      )}
    </Form>
  );
}

export default connect(getKnown)(CheckoutAddress);
