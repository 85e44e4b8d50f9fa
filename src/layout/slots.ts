import { IntlDateTimeConverter } from '../convert/index.ts';
import { localeChain } from '../plugin/resolve-strings.ts';
import type { Conditions } from './asset-schemas.ts';
import { listWidgets, type RegionNode, type WidgetNode } from './page.ts';
import type { Audience } from './resolve-settings.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

/** What decides, request by request, which slots show. */
export interface Circumstances {
  now: number;
  signedIn: boolean;
}

function instantOf(iso: string, timeZone: string): number {
  const converter = new IntlDateTimeConverter({ formatType: 'datetime', timeZone });
  return Date.parse(converter.parse(iso.includes('T') ? iso : `${iso}T00:00:00`) ?? '');
}

/** A last day counts whole, so the slot ends when the next day begins. */
function endOf(iso: string, timeZone: string): number {
  const nextDay = (): string => new Date(Date.parse(iso) + DAY_MS).toISOString().slice(0, 10);
  return instantOf(iso.includes('T') ? iso : nextDay(), timeZone);
}

/**
 * A slot's conditions as its region carries them, or undefined when it is not for this locale. The
 * device is left to CSS, so that one HTML serves all.
 */
export function resolveConditions(
  { devices, locales, signedIn, from, until }: Conditions,
  { locale, timeZone }: Audience,
): Pick<RegionNode, 'devices' | 'when'> | undefined {
  if (locales && !localeChain(locale).some((tag) => locales.includes(tag))) return undefined;
  const when = {
    signedIn,
    from: from === undefined ? undefined : instantOf(from, timeZone),
    until: until === undefined ? undefined : endOf(until, timeZone),
  };
  const isConditional = Object.values(when).some((value) => value !== undefined);
  return { ...(devices && { devices }), ...(isConditional && { when }) };
}

/** The tree without the slots that do not show. What they hold never reaches a browser. */
export function applySlots(widget: WidgetNode, circumstances: Circumstances): WidgetNode {
  if (!widget.regions) return widget;
  const { now } = circumstances;
  const regions = widget.regions.flatMap(({ when = {}, ...region }) => {
    const { signedIn = circumstances.signedIn, from = now, until = Infinity } = when;
    if (signedIn !== circumstances.signedIn || now < from || now >= until) return [];
    return { ...region, widgets: region.widgets.map((each) => applySlots(each, circumstances)) };
  });
  return { ...widget, regions };
}

/** Every moment at which a slot in the tree begins or ends. Undefined if no slot is conditional. */
export function slotMoments(root: WidgetNode): number[] | undefined {
  const conditions = listWidgets(root, { deferred: true }).flatMap(({ regions = [] }) =>
    regions.flatMap(({ when }) => when ?? []),
  );
  if (conditions.length === 0) return undefined;
  return conditions.flatMap(({ from, until }) => [from, until]).filter((ms) => ms !== undefined);
}
