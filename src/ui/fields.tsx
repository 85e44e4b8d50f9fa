import type { ReactNode } from 'react';
import {
  IntlDateTimeConverter,
  IntlNumberConverter,
  type NumberOptions,
} from '../convert/index.ts';
import { useClient } from '../react/formatters.ts';
import { ConvertedField, type FieldProps } from './converted-field.tsx';

/** The props of an input, and how its number is written. */
export interface NumberFieldProps extends FieldProps<number> {
  options?: NumberOptions;
}

/** The props of an input. Its value is an ISO date, such as `2026-03-29`. */
export type DateFieldProps = FieldProps<string>;

/** Takes a number as the site's locale writes it. A form receives it as `1234.5`. */
export function NumberField({ options, ...field }: NumberFieldProps): ReactNode {
  const { locale, numberingSystem, currencyCode: currency } = useClient();
  // The field must show all that it holds, and a plain number is otherwise cut at three decimals.
  const digits = options?.style === 'currency' ? {} : { maximumFractionDigits: 10 };
  const converter = (): IntlNumberConverter =>
    new IntlNumberConverter({ locale, numberingSystem, currency, ...digits, ...options });
  const example = options?.style === 'percent' ? 0.25 : 1234.5;
  return (
    <ConvertedField
      {...field}
      kind="number"
      converter={converter}
      example={example}
      revive={Number}
    />
  );
}

/** Takes a date as the site's locale writes it. A form receives it as `2026-03-29`. */
export function DateField(field: DateFieldProps): ReactNode {
  const { locale, numberingSystem } = useClient();
  const converter = (): IntlDateTimeConverter =>
    new IntlDateTimeConverter({
      locale,
      numberingSystem,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    });
  return (
    <ConvertedField
      {...field}
      kind="date"
      converter={converter}
      example="2025-12-31"
      revive={String}
    />
  );
}
