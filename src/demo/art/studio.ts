import { defineFinishes, GLEAM, LOW } from './finishes.ts';
import { BACKDROPS, darken, lighten, mix, TONES, type Tone } from './palette.ts';
import { element, hoistDefinitions, place, shape, trace } from './svg.ts';

/** A product, drawn upwards from the origin and no more than 300 units to either side of it. */
export interface Drawing {
  height: number;
  /** The height that a close-up centres on, where that is not the middle. */
  focus?: number;
  /** Whether two of them fit side by side. */
  pairs?: boolean;
  /** Brings the camera closer to a small piece. */
  zoom?: number;
  draw(colour: string): string[];
}

const SIZE = 800;
const CENTRE = SIZE / 2;

const baseline = (height: number) => CENTRE + 10 + height / 2;

function backdrop(tone: Tone, ground: number): string {
  const wall = BACKDROPS[tone];
  const horizon = ground - 105;
  const table = trace`M0 ${horizon}H800V800H0Z`;
  return [
    shape('M0 0H800V800H0Z', darken(wall, 0.03)),
    shape(trace`M0 0H190L590 ${horizon}H250L0 190ZM220 0H400L800 ${horizon}H620Z`, GLEAM, 0.36),
    shape(trace`M0 0H800V${horizon}H0Z`, LOW, 0.4),
    shape(table, mix(lighten(wall, 0.35), '#ecdcc6', 0.4)),
    shape(table, GLEAM, 0.25),
  ].join('');
}

function photograph(...parts: string[]): string {
  const { definitions, body } = hoistDefinitions(parts.join(''));
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${SIZE} ${SIZE}`,
      width: SIZE,
      height: SIZE,
      fill: 'none',
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    },
    element('defs', {}, ...defineFinishes(body), ...definitions),
    body,
  );
}

function scene(drawing: Drawing, tone: Tone): string {
  const { height, zoom = 1 } = drawing;
  const y = baseline(height * zoom);
  return backdrop(tone, y) + place({ x: CENTRE, y, scale: zoom }, ...drawing.draw(TONES[tone]));
}

/** The whole product. */
export function shootFront(drawing: Drawing, tone: Tone): string {
  return photograph(scene(drawing, tone));
}

/** A close crop, left of centre, where the light falls. */
export function shootDetail(drawing: Drawing, tone: Tone): string {
  const { height, focus = height * 0.55, zoom = 1 } = drawing;
  const scale = 2 / zoom;
  const level = baseline(height * zoom) - focus * zoom;
  const crop = { x: CENTRE - (CENTRE - 70) * scale, y: CENTRE - level * scale, scale };
  return photograph(place(crop, scene(drawing, tone)));
}

/** The product in two tones, one a step behind the other. */
export function shootPair(drawing: Drawing, front: Tone, back: Tone): string {
  const y = baseline(drawing.height * 0.8);
  return photograph(
    backdrop(front, y - 20),
    place({ x: CENTRE + 135, y: y - 45, scale: 0.78 }, ...drawing.draw(TONES[back])),
    place({ x: CENTRE - 115, y: y + 25, scale: 0.84 }, ...drawing.draw(TONES[front])),
  );
}
