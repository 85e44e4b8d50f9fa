import { checkChoice, invalidOption } from '../check-options.ts';
import type { LocaleOptions } from '../locale-options.ts';

/** How numbers are formatted and parsed. */
export interface NumberOptions extends LocaleOptions {
  style?: 'decimal' | 'currency' | 'percent';
  /** An ISO 4217 code. The currency style needs it, and so does a pattern with `¤`. */
  currency?: string;
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
  /** Compact forms of the decimal style: `short` writes 1.2K and `long` 1.2 thousand. */
  decimalFormat?: 'standard' | 'short' | 'long';
  minimumIntegerDigits?: number;
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  useGrouping?: boolean;
  /** A CLDR pattern such as `#,##0.00;(#,##0.00)`. It overrides digit and grouping options. */
  pattern?: string;
}

/** Translates options that have no pattern into `Intl`'s. */
export function toIntlOptions(options: NumberOptions): Intl.NumberFormatOptions {
  const { style = 'decimal', decimalFormat = 'standard', minimumFractionDigits = 0 } = options;
  checkChoice('style', style, ['decimal', 'currency', 'percent']);
  checkChoice('decimalFormat', decimalFormat, ['standard', 'short', 'long']);
  // Runtimes differ in how many they allow; 20 works in all of them.
  const most = Math.max(minimumFractionDigits, options.maximumFractionDigits ?? 0);
  if (most > 20) throw invalidOption('fraction digits', most, 'at most 20');

  if (style !== 'decimal' || decimalFormat === 'standard') return options;
  return {
    ...options,
    notation: 'compact',
    compactDisplay: decimalFormat,
    maximumFractionDigits: options.maximumFractionDigits ?? Math.max(3, minimumFractionDigits),
  };
}
