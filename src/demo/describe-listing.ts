import type { Listing } from './listing.ts';
import type { Wording } from './wording.ts';

/** Picks a line from the wording of any language. */
type Line = (wording: Wording) => string;

/** The listing's story and facts, as HTML. */
export function describeListing(
  { story, material, dimensions, care }: Listing,
  wording: Wording,
): string {
  const facts = [
    [wording.factLabels.material, wording.materials[material]],
    [wording.factLabels.size, dimensions],
    [wording.factLabels.care, wording.care[care]],
  ];
  const items = facts.map(([label, fact]) => `<li><strong>${label}:</strong> ${fact}</li>`);
  return `<p>${story}</p><ul>${items.join('')}</ul>`;
}

/** The choices that the listing offers: a glaze or a colour, then a size. */
export function listOptions({ material, tones, price }: Listing): { name: Line; values: Line[] }[] {
  const isCloth = material === 'linen' || material === 'wool';
  const sizes = Array.isArray(price) ? price.map(([size]) => size) : [];
  const options = [
    {
      name: ({ optionNames }: Wording) => (isCloth ? optionNames.colour : optionNames.glaze),
      values: tones.map((tone) => (wording: Wording) => wording.toneNames[tone]),
    },
    {
      name: ({ optionNames }: Wording) => optionNames.size,
      values: sizes.map((size) => (wording: Wording) => wording.sizeNames[size]),
    },
  ];
  return options.filter(({ values }) => values.length > 1);
}
