import { addressFormatOf } from '../../commerce/address-formats.ts';
import type { Country } from '../../commerce/buying-api.ts';
import { REGIONS } from '../../commerce/regions.ts';
import { pickText } from '../../plugin/resolve-strings.ts';

/** Countries with the fields of their addresses, named and sorted for a locale. */
export function presentCountries(codes: string[], locale: string): Country[] {
  const names = new Intl.DisplayNames(locale, { type: 'region' });
  const collator = new Intl.Collator(locale);
  return codes
    .map((code) => ({ code, displayName: names.of(code) ?? code, fields: fieldsOf(code, locale) }))
    .toSorted((one, other) => collator.compare(one.displayName, other.displayName));
}

function fieldsOf(country: string, locale: string): Country['fields'] {
  const options = REGIONS[country]?.map(({ code, names }) => ({
    code,
    name: pickText(names, locale),
  }));
  return addressFormatOf(country).fields.map((field) =>
    field.name === 'state' && options ? { ...field, options } : field,
  );
}
