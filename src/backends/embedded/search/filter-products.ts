import { END, type Offer } from './offers.ts';
import { isInRange, type PriceRange } from './price-ranges.ts';
import type { Traits } from './traits.ts';

/** What a shopper has ticked. */
export interface Choices {
  /** By facet id. Facets that have no traits, as that of prices, are ignored. */
  valueIds: Map<string, string[]>;
  ranges: PriceRange[];
}

/** What is left of some offers. */
export interface Filtered {
  found: Offer[];
  /** The prices of what would be found if no range had been chosen. */
  prices: number[];
  /** By trait number: how many would be found if it alone were chosen in its facet. */
  counts: Uint32Array;
}

/**
 * Narrows and counts in one pass. One SKU must meet every choice, so a shirt that comes in blue,
 * and in XL, is not found for a blue XL unless it has one.
 */
export function filterProducts(
  offers: Offer[],
  traits: Traits,
  { valueIds, ranges }: Choices,
): Filtered {
  const { required, meets, belongsTo } = assignBits(traits, valueIds);
  const filtered: Filtered = { found: [], prices: [], counts: new Uint32Array(traits.count) };
  const lastCounted = new Int32Array(traits.count).fill(-1);

  /** Counts the traits of a group that would be found, once for the offer at this place. */
  function count(list: number[], start: number, missed: number, place: number): void {
    for (let at = start, trait; (trait = list[at] ?? END) !== END; at++) {
      const missesAnother = (missed & ~(belongsTo[trait] ?? 0)) !== 0;
      if (missesAnother || lastCounted[trait] === place) continue;
      lastCounted[trait] = place;
      filtered.counts[trait] = (filtered.counts[trait] ?? 0) + 1;
    }
  }

  offers.forEach((offer, place) => {
    const list = offer.traits;
    const isPriced = ranges.length === 0 || ranges.some((range) => isInRange(offer.price, range));
    let at = 0;
    let open = required;
    for (; list[at] !== END; at++) open &= ~(meets[list[at] ?? 0] ?? 0);

    let matches = false;
    while (++at < list.length) {
      const start = at;
      let missed = open;
      for (; list[at] !== END; at++) missed &= ~(meets[list[at] ?? 0] ?? 0);
      // A SKU that misses two facets counts for no trait.
      if (isPriced && (missed & (missed - 1)) === 0) {
        count(list, start, missed, place);
        if (!matches) count(list, 0, missed, place);
      }
      matches ||= missed === 0;
    }
    if (matches) filtered.prices.push(offer.price);
    if (matches && isPriced) filtered.found.push(offer);
  });
  return filtered;
}

/** Gives each facet with a choice a bit, of which `MAX_FILTERS` leaves enough. */
function assignBits({ groups, count }: Traits, valueIds: Choices['valueIds']) {
  const meets = new Int32Array(count);
  const belongsTo = new Int32Array(count);
  let required = 0;
  for (const [facetId, chosen] of valueIds) {
    const group = groups.get(facetId);
    if (!group || chosen.length === 0) continue;
    const bit = required + 1;
    required |= bit;
    for (const { id, number } of group.traits.values()) {
      belongsTo[number] = bit;
      if (chosen.includes(id)) meets[number] = bit;
    }
  }
  return { required, meets, belongsTo };
}
