// Apart from the numbers, so that a page with prices and no dates loads none of this.
import { createDateFormat } from '../convert/date/format.ts';
import type { DateTimeOptions } from '../convert/index.ts';
import { useSharedFormat, useClient } from './formatters.ts';

const dateFormats = new Map<string, (iso: string) => string>();

/** Returns a function that formats ISO dates and times in the site's locale and time zone. */
export function useDateFormatter(options: DateTimeOptions = {}): (iso: string) => string {
  const { locale, numberingSystem, site } = useClient();
  const all = { locale, numberingSystem, timeZone: site.timeZone, ...options };
  return useSharedFormat(dateFormats, createDateFormat, all);
}
