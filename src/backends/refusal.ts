import { CommerceError, type CommerceErrorCode } from '../commerce/commerce-error.ts';
import { errors } from '../plugin/own-texts/en.ts';
import { t } from '../plugin/strings.ts';

interface Details extends ErrorOptions {
  values?: Record<string, string | number>;
  field?: string;
}

/** A `CommerceError` whose message is one of the framework's own texts. */
export function refusal(
  code: CommerceErrorCode,
  id: keyof typeof errors,
  { values, ...details }: Details = {},
): CommerceError {
  const text = errors[id];
  const message = t(typeof text === 'string' ? text : { ...text, locale: 'en' }, values);
  return new CommerceError(code, message, { ...details, text: { id, values } });
}
