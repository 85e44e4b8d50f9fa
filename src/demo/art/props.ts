import { BALL, FACE, GLOW, scatter } from './finishes.ts';
import { darken, LEAF, LIGHT, lighten, WOOD } from './palette.ts';
import { line, oval, paint, place, repeat, shape, trace } from './svg.ts';
import { shadow } from './vessel.ts';

const LEAF_BLADE = 'M0 0Q-24-36 0-78Q24-36 0 0Z';

/** A lemon centred on the origin. */
export const lemon = paint(
  'M-68 4Q-68-5-58-10C-42-58 42-58 58-12Q70-6 69 2Q68 9 58 12C42 56-42 56-58 14Q-67 11-68 4Z',
  '#efc64b',
  BALL,
);

/** A pear standing at the origin. */
export const pear =
  line('M0-130q0-22 13-34', '#6b4a2c', 6) +
  paint('M0 4C-72 6-68-58-38-84C-24-98-26-136 0-136S24-98 38-84C68-58 72 6 0 4Z', '#b9b455', BALL);

/** A clementine centred on the origin. */
export const clementine =
  paint(oval(0, 0, 54, 48), '#e58d3c', BALL) +
  place({ y: -40, turn: 62, scale: 0.7 }, shape(LEAF_BLADE, LEAF));

/** A wooden spoon with the end of its handle at the origin. */
export const spoon =
  paint('M-9 0L-7-190C-52-214-44-310 0-310S52-214 7-190L9 0Z', WOOD, FACE) +
  shape(oval(0, -254, 24, 40), darken(WOOD, 0.16));

/** A candle flame on a wick at the origin. */
export const flame = [
  shape(oval(0, -44, 110), GLOW, 0.9),
  line('M0 0v-20', '#3d2c20', 4),
  shape('M0-12C-28-16-16-54 2-86C12-56 28-16 0-12Z', '#f3a93f'),
  shape('M0-14C-13-17-8-38 1-54C6-38 13-17 0-14Z', '#fff4d2'),
].join('');

export const steam = line('M-22 0c-30-40 26-56 0-100M26-6c-30-44 28-70 2-124', LIGHT, 8, 0.6);

/** Stands a piece of fruit on the table in front of the product. */
export function onTable(fruit: string, x: number, y: number, lift = 0): string {
  return place({ x, y }, shadow(40, 50), place({ y: -lift }, fruit));
}

/** A leafy stem growing up from the origin. */
export function sprig(length: number, turn: number, colour = LEAF, leafSize = 1): string {
  const count = Math.round(length / (34 * leafSize));
  const leaves = repeat(count, (index) => {
    const along = 0.3 + (0.7 * (index + 1)) / count;
    const lean = index === count - 1 ? 14 : index % 2 ? 58 : -44;
    return place(
      { x: 24 * along ** 2, y: -length * along, turn: lean, scale: leafSize * (1.1 - along * 0.3) },
      shape(LEAF_BLADE, lighten(colour, (index % 3) * 0.1)),
    );
  });
  return place({ turn }, line(trace`M0 30Q0 ${-length / 2} 24 ${-length}`, colour, 4), leaves);
}

/** A dried stem with a round seed head. */
export function seedHead(length: number, turn: number): string {
  const seeds = repeat(18, (index) => {
    const distance = 5.2 * Math.sqrt(index);
    return trace`M${14 + distance * Math.cos(index * 2.4)} ${distance * Math.sin(index * 2.4) - length}h.1`;
  });
  return place(
    { turn },
    line(trace`M0 30Q0 ${-length / 2} 14 ${-length}`, '#8d8a55', 4),
    paint(oval(14, -length, 26), '#e0ac3c', BALL),
    line(seeds, '#a87420', 3, 0.6),
  );
}

/** Sword-shaped leaves fanning up from the origin. */
export const blades = repeat(9, (index) => {
  const side = (index % 2 ? 1 : -1) * (4 - Math.floor(index / 2));
  const length = 320 - Math.abs(side) * 30 - scatter(index) * 40;
  return place(
    { x: side * 13, y: 40, turn: side * 8 },
    paint(
      trace`M-12 0Q-50 ${-length * 0.6} 0 ${-length}Q48 ${-length * 0.6} 12 0Z`,
      darken(LEAF, Math.abs(side) * 0.06),
      FACE,
    ),
    line(trace`M0 0V${30 - length}`, LIGHT, 2.5, 0.25),
  );
});

/** Round leaves on slender stalks growing from the origin. */
export const coinLeaves = repeat(11, (index) => {
  const angle = (((index * 4) % 11) - 5) * 0.25;
  const length = index < 6 ? 215 - index * 6 : 170 - (index - 6) * 14;
  const x = Math.sin(angle) * length;
  const y = -Math.cos(angle) * length - 20;
  return [
    line(trace`M0 30Q${x * 0.2} ${y * 0.8} ${x} ${y}`, lighten(LEAF, 0.2), 4),
    paint(oval(x, y, 42, 37), lighten(LEAF, (index % 3) * 0.08), FACE),
    shape(oval(x - 3, y - 8, 3.5), LIGHT, 0.6),
  ].join('');
});
