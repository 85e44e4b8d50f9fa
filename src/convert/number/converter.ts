import { checkChoice, withCheckedOptions } from '../check-options.ts';
import { lazy } from '../lazy.ts';
import { withLocaleTag } from '../locale-options.ts';
import { parseInput, type Refusal } from '../parse-input.ts';
import { createNumberFormat } from './format.ts';
import { resolveNotation, type Notation } from './notation.ts';
import type { NumberOptions } from './options.ts';
import { createNumberReader } from './parse.ts';

/** Formats and parses numbers, money and percentages in one locale. Instances are immutable. */
export class IntlNumberConverter {
  readonly #given: NumberOptions;
  readonly #options: NumberOptions;
  readonly #notation: Notation;
  readonly #format: (value: number) => string;
  readonly #reader: () => (text: string) => number | Refusal;
  readonly #hint: string;

  /** Throws a `ConverterError` if the options are invalid. */
  constructor(options: NumberOptions = {}) {
    const own = withLocaleTag(options);
    checkChoice('lenientParse', own.lenientParse, ['full', 'none']);
    this.#given = { ...options };
    this.#options = own;
    this.#format = createNumberFormat(own);
    this.#notation = withCheckedOptions(() => resolveNotation(own));
    this.#reader = lazy(() =>
      createNumberReader(this.#notation, this.#format, own.lenientParse === 'none'),
    );
    this.#hint = this.#format(this.#notation.scale ? 0.125 : 1234.5);
    Object.freeze(this);
  }

  /** Formats a finite number. */
  format(value: number): string {
    return this.#format(value);
  }

  /** Parses up to 256 characters. Blank text returns `null`; ambiguous text throws. */
  parse(text: string | null | undefined): number | null {
    return parseInput(text, this.#hint, this.#reader());
  }

  /** A sample in the expected format, for use as a placeholder. */
  getHint(): string {
    return this.#hint;
  }

  /** A copy of the options as they were given. */
  getOptions(): NumberOptions {
    return { ...this.#given };
  }

  /** The options in effect, with the defaults of the locale, currency and pattern filled in. */
  resolvedOptions(): NumberOptions & { locale: string } {
    const { pattern, lenientParse = 'full' } = this.#options;
    const { resolved, style } = this.#notation;
    const { locale, numberingSystem, currency, currencyDisplay, compactDisplay } = resolved;
    return {
      locale,
      numberingSystem,
      style,
      ...(currency && { currency, currencyDisplay }),
      ...(pattern ? { pattern } : { decimalFormat: compactDisplay ?? 'standard' }),
      minimumIntegerDigits: resolved.minimumIntegerDigits,
      minimumFractionDigits: resolved.minimumFractionDigits,
      maximumFractionDigits: resolved.maximumFractionDigits,
      useGrouping: Boolean(resolved.useGrouping),
      lenientParse,
    };
  }
}
