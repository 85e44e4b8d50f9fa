import type { Facet } from '../../../commerce/search.ts';
import type { CatalogIndex } from './catalog-index.ts';
import type { Choices, Filtered } from './filter-products.ts';
import { countInRange, PRICE_FACET, type PriceRange } from './price-ranges.ts';
import { COLLECTION_FACET, STOCK_FACET, type TraitGroup } from './traits.ts';
import type { Wording } from './wording.ts';

// Whatever has been chosen comes on top of these.
const MAX_OPTION_FACETS = 8;
const MAX_VALUES = 30;

const SIZES = ['xxs', 'xs', 's', 'm', 'l', 'xl', 'xxl', '2xl', 'xxxl', '3xl', '4xl', '5xl'];
const byNumber = new Intl.Collator('en', { numeric: true });

type Value = Facet['values'][number];

/** A search that has been made. */
export interface Findings extends Filtered {
  collectionId: string | undefined;
  choices: Choices;
  suggestedRanges: PriceRange[];
}

/** Collections, options, price and stock, each with the values that are chosen or find something. */
export function describeFacets(
  { outline, traits }: CatalogIndex,
  { nameOf }: Wording,
  findings: Findings,
): Facet[] {
  const chosenIn = (facetId: string) => findings.choices.valueIds.get(facetId) ?? [];

  function describe(group: TraitGroup | undefined, valueIds?: string[]): Facet[] {
    if (!group) return [];
    const chosen = chosenIn(group.id);
    const countOf = (id: string) => findings.counts[group.traits.get(id)?.number ?? -1] ?? 0;
    const ids = [...new Set([...(valueIds ?? group.traits.keys()), ...chosen])];
    const values = keepBest(ids, MAX_VALUES, countOf, (id) => chosen.includes(id)).map((id) => ({
      id,
      name: nameOf(group.id, id) ?? group.traits.get(id)?.name ?? id,
      count: countOf(id),
    }));
    return [{ id: group.id, kind: group.kind, name: nameOf(group.id) ?? group.name, values }];
  }

  const children = outline.children.get(findings.collectionId ?? null)?.map(({ id }) => id) ?? [];
  const options = keepBest(
    [...traits.groups.values()].flatMap((group) =>
      group.kind === 'option' ? describe(group) : [],
    ),
    MAX_OPTION_FACETS,
    ({ values }) => values.reduce((sum, { count }) => sum + count, 0),
    ({ id }) => chosenIn(id).length > 0,
  );
  return [
    ...describe(traits.groups.get(COLLECTION_FACET.id), children),
    ...options.map((facet) => ({ ...facet, values: inReadingOrder(facet.values) })),
    describePrices(findings),
    ...describe(traits.groups.get(STOCK_FACET.id)),
  ].filter(({ values }) => values.length > 0);
}

/** Ranges stay even when they are empty, so that they do not jump about as others are ticked. */
function describePrices({ suggestedRanges, choices, prices }: Findings): Facet {
  const byId = new Map([...suggestedRanges, ...choices.ranges].map((range) => [range.id, range]));
  const values = [...byId.values()].map((range) => ({
    ...range,
    name: '',
    count: countInRange(prices, range),
  }));
  return { ...PRICE_FACET, values: values.toSorted((a, b) => (a.min ?? 0) - (b.min ?? 0)) };
}

/** The chosen items, and up to `limit` with the highest counts above 0, in the order given. */
function keepBest<Item>(
  items: Item[],
  limit: number,
  countOf: (item: Item) => number,
  isChosen: (item: Item) => boolean,
): Item[] {
  const counted = items.filter((item) => countOf(item) > 0);
  const best = new Set(counted.toSorted((a, b) => countOf(b) - countOf(a)).slice(0, limit));
  return items.filter((item) => best.has(item) || isChosen(item));
}

/** Sizes and numbers go from small to large. Other values stay in the catalog's order. */
function inReadingOrder(values: Value[]): Value[] {
  if (values.every(({ id }) => SIZES.includes(id))) {
    return values.toSorted((a, b) => SIZES.indexOf(a.id) - SIZES.indexOf(b.id));
  }
  const areNumbers = values.every(({ id }) => /^\d/.test(id));
  return areNumbers ? values.toSorted((a, b) => byNumber.compare(a.id, b.id)) : values;
}
