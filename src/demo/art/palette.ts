/** The glazes and dyes of the range. */
export const TONES = {
  sage: '#93a688',
  chalk: '#f1eadc',
  terracotta: '#c46a45',
  ink: '#3c516d',
  ochre: '#d9a344',
  blush: '#e2ab9a',
  moss: '#5f7050',
  mist: '#9db6bd',
  oat: '#dac5a2',
  charcoal: '#4b4846',
};

export type Tone = keyof typeof TONES;

export const CLAY = '#cfa47c';
export const CREAM = '#f7f0e2';
export const WOOD = '#c4935c';
export const BRASS = '#c9a253';
export const LEAF = '#657f58';
export const SHADOW = '#38200f';
export const LIGHT = '#fffaf0';

/** The wall behind each tone, chosen so that the piece stands clear of it. */
export const BACKDROPS: Record<Tone, string> = {
  sage: '#efe3d2',
  chalk: '#d9bfa8',
  terracotta: '#f0dfce',
  ink: '#e9dfd0',
  ochre: '#e4e2d3',
  blush: '#eee5da',
  moss: '#ebdfc8',
  mist: '#f0e0d5',
  oat: '#cfd3c2',
  charcoal: '#ead5c3',
};

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

/** Blends two `#rrggbb` colours. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  const blended = channels(from).map((value, index) =>
    Math.round(value + ((target[index] ?? value) - value) * amount),
  );
  return `#${blended.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export const lighten = (colour: string, amount: number) => mix(colour, LIGHT, amount);
export const darken = (colour: string, amount: number) => mix(colour, SHADOW, amount);

/** A colour for decoration that shows on the given ground. */
export function contrast(ground: string): string {
  return channels(ground).every((value) => value > 155) && ground !== TONES.mist
    ? TONES.ink
    : CREAM;
}
