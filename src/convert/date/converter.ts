import { checkChoice, invalidOption, withCheckedOptions } from '../check-options.ts';
import { lazy } from '../lazy.ts';
import { withLocaleTag } from '../locale-options.ts';
import { parseInput, type Refusal } from '../parse-input.ts';
import { createDateFormat } from './format.ts';
import { requireIso } from './iso.ts';
import type { DateTimeOptions } from './options.ts';
import { CENTURY_START, createDateReader } from './parse.ts';
import { formatRelative, type RelativeOptions } from './relative.ts';
import { resolveOptions, type ResolvedDateTimeOptions } from './resolve-options.ts';
import { listTimeZones, type TimeZoneChoice } from './time-zones.ts';
import { isoWeek } from './week.ts';
import { createZone, type Zone } from './zone.ts';

// The day cannot be taken for a month, nor the hour for a morning one.
const SAMPLE = '2026-11-25T13:30:45';

/** Formats and parses dates and times in one locale and zone. Instances are immutable. */
export class IntlDateTimeConverter {
  readonly #given: DateTimeOptions;
  readonly #options: DateTimeOptions;
  readonly #zone: Zone;
  readonly #format: (iso: string) => string;
  readonly #reader: () => (text: string) => string | Refusal;
  readonly #hint: string;

  /** Throws a `ConverterError` if the options are invalid. */
  constructor(options: DateTimeOptions = {}) {
    const own = withLocaleTag(options);
    checkChoice('lenientParse', own.lenientParse, ['full', 'none']);
    checkChoice('isoStrFormat', own.isoStrFormat, ['offset', 'zulu', 'local', 'auto']);
    const start = own['two-digit-year-start'] ?? CENTURY_START;
    if (!Number.isInteger(start)) throw invalidOption('two-digit-year-start', start, 'a year');

    this.#given = { ...options };
    this.#options = own;
    this.#format = createDateFormat(own);
    this.#zone = createZone(own.timeZone, own.dst);
    this.#reader = lazy(() => createDateReader(own, this.#zone));
    this.#hint = this.#format(SAMPLE);
    Object.freeze(this);
  }

  /** Formats an ISO date, time or date-time. One with `Z` or an offset moves to the `timeZone`. */
  format(iso: string): string {
    return this.#format(iso);
  }

  /**
   * Parses up to 256 characters into an ISO string. Blank text returns `null`; invalid text throws
   * a `ConverterError`.
   */
  parse(text: string | null | undefined): string | null {
    return parseInput(text, this.#hint, this.#reader());
  }

  /** Formats an ISO date or date-time relative to the present, as in "3 hours ago". */
  formatRelative(iso: string, relative: RelativeOptions = {}): string {
    return withCheckedOptions(() => formatRelative(iso, relative, this.#options, this.#zone));
  }

  /** The milliseconds from `second` to `first`: negative when `first` is the earlier. */
  compareISODates(first: string, second: string): number {
    const [a, b] = [requireIso(first), requireIso(second)];
    // A time alone is taken to be on the other value's day.
    const day = a.day ?? b.day;
    return this.#zone.toInstant({ ...a, day }) - this.#zone.toInstant({ ...b, day: b.day ?? day });
  }

  /** The ISO 8601 week of the year, from 1 to 53, of the day that `format` would show. */
  calculateWeek(iso: string): number {
    return isoWeek(this.#zone.toWall(this.#zone.toInstant(requireIso(iso, true))));
  }

  /** The runtime's zones with names in the converter's locale, from west to east. */
  getAvailableTimeZones(): TimeZoneChoice[] {
    return listTimeZones(this.#options);
  }

  /** A sample in the expected format, for use as a placeholder. */
  getHint(): string {
    return this.#hint;
  }

  /** A copy of the options as they were given. */
  getOptions(): DateTimeOptions {
    return { ...this.#given };
  }

  /** The options in effect, with defaults filled in and overridden ones left out. */
  resolvedOptions(): ResolvedDateTimeOptions {
    return resolveOptions(this.#options, this.#zone.id);
  }
}
