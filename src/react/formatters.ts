import { useSelector } from 'react-redux';
import type { NumberOptions } from '../convert/index.ts';
import { createNumberFormat } from '../convert/number/format.ts';
import type { ClientRepository, State } from '../store/state.ts';
import { RuntimeContext, useRequired } from './contexts.ts';

// Making a formatter costs 30 times as much as using one.
const numberFormats = new Map<string, (value: number) => string>();

function formatOf<Format>(formats: Map<string, Format>, key: string, create: () => Format): Format {
  const format = formats.get(key) ?? create();
  formats.set(key, format);
  return format;
}

/** The text that is noted for a value under a format's key. It is written if there is none. */
function noted(
  notes: Record<string, Record<string, string>>,
  key: string,
  value: string,
  write: () => string,
): string {
  const texts = (notes[key] ??= {});
  return Object.hasOwn(texts, value) ? String(texts[value]) : (texts[value] = write());
}

/** The current site, locale and currency. */
export function useClient(): ClientRepository {
  return useSelector((state: State) => state.clientRepository);
}

/**
 * Node and each browser have their own ICU data, and write some values differently. So the server
 * notes each text that it formats, and the browser uses that text for that value.
 */
export function useSharedFormat<Options, Value extends number | string>(
  formats: Map<string, (value: Value) => string>,
  create: (options: Options) => (value: Value) => string,
  options: Options,
): (value: Value) => string {
  const { formatted } = useRequired(RuntimeContext);
  const key = JSON.stringify(options);
  return (value) =>
    noted(formatted, key, String(value), () =>
      formatOf(formats, key, () => create(options))(value),
    );
}

function createSteadyNumberFormat(options: NumberOptions): (value: number) => string {
  const format = createNumberFormat(options);
  // Right to left, "US$" shows as "$US" unless a left-to-right mark follows it.
  return (value) => format(value).replace(/^\u200f.*[A-Z]\p{Sc}$/u, '$&\u200e');
}

/** Returns a number formatter for the site's locale. The currency defaults to the shopper's. */
export function useNumberFormatter(options: NumberOptions = {}): (value: number) => string {
  const { locale, numberingSystem, currencyCode } = useClient();
  const currency = options.currency ?? currencyCode;
  const all = { locale, numberingSystem, ...options, currency };
  return useSharedFormat(numberFormats, createSteadyNumberFormat, all);
}
