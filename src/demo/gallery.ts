import { mediaUrl } from '../media/media-files.ts';
import { shootDetail, shootFront, shootPair } from './art/studio.ts';
import type { Listing } from './listing.ts';
import type { Wording } from './wording.ts';

/** A picture together with the file behind it. */
export interface Shot {
  url: string;
  fileName: string;
  svg: string;
  /** Its text alternative, in the language of the name and the wording. */
  alt: (productName: string, wording: Wording) => string;
}

/** A front view in each tone, then a close-up, then a pair where two fit in the frame. */
export function shootGallery({ id, drawing, tones }: Listing): Shot[] {
  const shot = (view: string, svg: string, alt: Shot['alt']): Shot => {
    const fileName = `${id}-${view}.svg`;
    return { fileName, url: mediaUrl(fileName, Buffer.from(svg)), alt, svg };
  };
  const [first, second] = tones;
  const shots = tones.map((tone) =>
    shot(tone, shootFront(drawing, tone), (name, { altTexts, toneNames }) =>
      altTexts.front(name, toneNames[tone]),
    ),
  );
  shots.push(
    shot('detail', shootDetail(drawing, first), (name, { altTexts, toneNames }) =>
      altTexts.detail(name, toneNames[first]),
    ),
  );
  if (second && drawing.pairs) {
    shots.push(
      shot('pair', shootPair(drawing, first, second), (name, { altTexts, toneNames }) =>
        altTexts.pair(name, toneNames[first], toneNames[second]),
      ),
    );
  }
  return shots;
}
