import { checkChoice, invalidOption } from '../check-options.ts';
import { requireIso } from './iso.ts';
import { createIntl, toIntlOptions, type DateTimeOptions } from './options.ts';
import { DAY, HOUR, MINUTE } from './wall-time.ts';
import { firstDayOfWeek, weekIndex } from './week.ts';
import { createZone, type Zone } from './zone.ts';

// From the smallest up: each unit's length, and the count at which the next one takes over.
const UNITS = [
  ['second', 1000, 60],
  ['minute', MINUTE, 60],
  ['hour', HOUR, 24],
  ['day', DAY, 7],
  ['week', 7 * DAY, 5],
  ['month', 30.436875 * DAY, 12],
  ['year', 365.2425 * DAY, Infinity],
] as const;

type Unit = (typeof UNITS)[number][0];

/** The options of `formatRelative`. */
export interface RelativeOptions {
  /** `displayName` gives "next week", `calendar` "tomorrow at 2:30 PM", and neither "in 3 hours". */
  formatUsing?: 'displayName' | 'calendar';
  /** The unit that `displayName` counts. The default is `day`. */
  dateField?: Unit;
  /** With `toNow`, the value is the point of reference. The default is `fromNow`. */
  relativeTime?: 'fromNow' | 'toNow';
  /** Leaves the time out of `calendar`. */
  dateOnly?: boolean;
  /** The zone of a value that has no offset. The default is the converter's. */
  timeZone?: string;
  /** The present, as a `Date`, epoch milliseconds or an ISO string. The default is the clock's. */
  now?: Date | number | string;
}

/** Words an ISO date or date-time relative to the present. */
export function formatRelative(
  iso: string,
  relative: RelativeOptions,
  options: DateTimeOptions,
  zone: Zone,
): string {
  const { formatUsing, dateField = 'day', relativeTime, timeZone, now = Date.now() } = relative;
  checkChoice('formatUsing', formatUsing, ['displayName', 'calendar']);
  checkChoice('relativeTime', relativeTime, ['fromNow', 'toNow']);
  checkChoice(
    'dateField',
    dateField,
    UNITS.map(([unit]) => unit),
  );
  const present = typeof now === 'string' ? zone.toInstant(requireIso(now, true)) : Number(now);
  if (!Number.isFinite(present)) throw invalidOption('now', now, 'a valid date');

  const value = requireIso(iso, true);
  const hasTime = value.time !== undefined;
  const valueZone = timeZone && hasTime ? createZone(timeZone, options.dst) : zone;
  const instant = valueZone.toInstant(value);
  const [from, to] = relativeTime === 'toNow' ? [instant, present] : [present, instant];

  const count = (unit: Unit) =>
    indexOf(unit, to, zone, options.locale) - indexOf(unit, from, zone, options.locale);
  function say(amount: number, unit: Unit, numeric: 'auto' | 'always' = 'auto'): string {
    const style = { numeric, numberingSystem: options.numberingSystem };
    return new Intl.RelativeTimeFormat(options.locale, style).format(amount, unit);
  }

  if (formatUsing === 'displayName') return say(count(dateField), dateField);
  const days = count('day');
  if (formatUsing === 'calendar') {
    const wall = zone.toWall(to);
    const day = Math.abs(days) <= 1 ? say(days, 'day') : nameDay(wall, days, options);
    return relative.dateOnly || !hasTime ? day : addTime(day, wall, options);
  }
  if (!hasTime && Math.abs(days) <= 1) return say(days, 'day');
  const [amount, unit] = roundToUnit(hasTime ? to - from : days * DAY);
  return say(amount, unit, amount ? 'always' : 'auto');
}

function roundToUnit(span: number): [number, Unit] {
  const countIn = (length: number) => Math.round(Math.abs(span) / length);
  const [unit, length] = UNITS.find(([, size, limit]) => countIn(size) < limit) ?? UNITS[0];
  return [Math.sign(span) * countIn(length), unit];
}

// Numbers the units as the calendar does, so that a minute past midnight is already tomorrow.
function indexOf(unit: Unit, instant: number, zone: Zone, locale: string | undefined): number {
  const wall = new Date(zone.toWall(instant));
  switch (unit) {
    case 'year':
      return wall.getUTCFullYear();
    case 'month':
      return wall.getUTCFullYear() * 12 + wall.getUTCMonth();
    case 'week':
      return weekIndex(wall.getTime(), firstDayOfWeek(locale));
    case 'day':
      return Math.floor(wall.getTime() / DAY);
    case 'hour':
      // By the instant, because the wall repeats and skips hours.
      return Math.floor((instant + (zone.offsetAt(instant) % HOUR)) / HOUR);
    default:
      return Math.floor(instant / (unit === 'minute' ? MINUTE : 1000));
  }
}

// A bare weekday reads as the coming one, and Intl has no words for "last Sunday".
function nameDay(wall: number, days: number, options: DateTimeOptions): string {
  const isComing = days > 0 && days < 7;
  return createIntl(options, isComing ? { weekday: 'long' } : { dateStyle: 'medium' }).format(wall);
}

// The locale's word for "at" is only to be had from a whole date and time.
function addTime(day: string, wall: number, options: DateTimeOptions): string {
  const write = (formatType: DateTimeOptions['formatType']) => {
    const { hour12, hourCycle } = options;
    const fields = toIntlOptions({ formatType, dateFormat: 'long', hour12, hourCycle });
    return createIntl(options, fields).format(wall);
  };
  const [whole, date] = [write('datetime'), write('date')];
  return whole.includes(date) ? whole.replace(date, day) : `${day} ${write('time')}`;
}
