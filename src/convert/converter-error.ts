/** Why a converter threw. The codes are stable, so that messages can be translated by code. */
export type ConverterErrorCode =
  | 'invalid-options'
  | 'invalid-value'
  | 'too-long'
  | 'not-a-number'
  | 'wrong-currency'
  | 'too-many-digits'
  | 'not-a-date'
  | 'out-of-range'
  | 'wrong-weekday';

/** What converters throw. The English message is a template with `__name__` set from `values`. */
export class ConverterError extends Error {
  override readonly name = 'ConverterError';
  readonly code: ConverterErrorCode;
  readonly values: Readonly<Record<string, string>>;

  constructor(code: ConverterErrorCode, template: string, values: Record<string, string>) {
    super(template.replace(/__(\w+?)__/g, (_, name: string) => values[name] ?? ''));
    this.code = code;
    this.values = values;
  }
}

/** The error for a value that cannot be formatted. */
export function invalidValue(value: unknown, example: string): ConverterError {
  return new ConverterError('invalid-value', 'Expected a value like __example__, not __value__.', {
    value: String(value),
    example,
  });
}
