import { checkChoice } from '../check-options.ts';
import type { LocaleOptions } from '../locale-options.ts';

type Digits = 'numeric' | '2-digit';
type Length = 'short' | 'medium' | 'long' | 'full';

/** How long the name of a month, weekday or era is. */
export type NameWidth = 'narrow' | 'short' | 'long';

/**
 * How dates and times are formatted and parsed. A `pattern` overrides the fields (`year` to
 * `timeZoneName`), and any field overrides `formatType`.
 */
export interface DateTimeOptions extends LocaleOptions {
  /** A CLDR pattern such as `yyyy-MM-dd HH:mm`. */
  pattern?: string;

  year?: Digits;
  month?: Digits | NameWidth;
  day?: Digits;
  weekday?: NameWidth;
  era?: NameWidth;
  hour?: Digits;
  minute?: Digits;
  second?: Digits;
  millisecond?: 'numeric';
  timeZoneName?: 'short' | 'long';

  /** Which of `dateFormat` and `timeFormat` apply. Both default to `short`. */
  formatType?: 'date' | 'time' | 'datetime';
  dateFormat?: Length;
  timeFormat?: Length;

  /** Overrides `hourCycle`. */
  hour12?: boolean;
  hourCycle?: 'h11' | 'h12' | 'h23' | 'h24';
  /** An IANA zone. The default is the runtime's. */
  timeZone?: string;
  /** Takes a repeated wall time, or a time with no date, as summer time. */
  dst?: boolean;
  /** How `parse` ends a time. `local` applies to a time alone, and `auto` means `offset`. */
  isoStrFormat?: 'offset' | 'zulu' | 'local' | 'auto';
  /** The first of the hundred years that two-digit years fall in. The default is 1950. */
  'two-digit-year-start'?: number;
}

/** An `Intl` formatter in the options' locale and digits. It is Gregorian, and UTC unless told. */
export function createIntl(
  { locale, numberingSystem }: LocaleOptions,
  fields: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const base = { numberingSystem, calendar: 'gregory', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, { ...base, ...fields });
}

/** Translates options that have no pattern into `Intl`'s, leaving the zone out. */
export function toIntlOptions(options: DateTimeOptions): Intl.DateTimeFormatOptions {
  const { year, month, day, weekday, era, hour, minute, second, timeZoneName } = options;
  const { millisecond, formatType, dateFormat = 'short', timeFormat = 'short', hour12 } = options;
  checkChoice('millisecond', millisecond, ['numeric']);
  checkChoice('formatType', formatType, ['date', 'time', 'datetime']);
  // Given hour12 itself, some runtimes write midnight as 24:00 and noon as 0:00 PM.
  const hourCycle = hour12 === undefined ? options.hourCycle : hour12 ? 'h12' : 'h23';

  const fields = { year, month, day, weekday, era, hour, minute, second, timeZoneName };
  if (!formatType || millisecond || Object.values(fields).some(Boolean)) {
    return { ...fields, hourCycle, fractionalSecondDigits: millisecond && 3 };
  }
  return {
    hourCycle,
    dateStyle: formatType === 'time' ? undefined : dateFormat,
    timeStyle: formatType === 'date' ? undefined : timeFormat,
  };
}
