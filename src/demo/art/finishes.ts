import { LIGHT, SHADOW } from './palette.ts';
import { element, line, repeat, trace, type Attributes } from './svg.ts';

// Finishes are translucent coats, so one set serves every glaze. The light is always at upper left.

/** Turns a flat outline into a cylinder. */
export const ROUND = 'url(#round)';
/** Turns a flat outline into a ball. */
export const BALL = 'url(#ball)';
/** The inside of a vessel, where light and shade change sides. */
export const HOLLOW = 'url(#hollow)';
/** Light falling across a flat face. */
export const FACE = 'url(#face)';
/** Shade that gathers towards the table. */
export const LOW = 'url(#low)';
/** A reflection that fades downwards. */
export const GLEAM = 'url(#gleam)';
/** A shadow with no edge, at a fraction of the cost of a blur. */
export const SOFT = 'url(#soft)';
export const GLOW = 'url(#glow)';
export const SPECKLE = 'url(#speckle)';
export const WEAVE = 'url(#weave)';

type Stop = [offset: number, colour: string, opacity: number];

const lit = (offset: number, opacity: number): Stop => [offset, LIGHT, opacity];
const dim = (offset: number, opacity: number): Stop => [offset, SHADOW, opacity];

function gradient(kind: 'linear' | 'radial', attributes: Attributes, ...stops: Stop[]): string {
  const children = stops.map(([offset, colour, opacity]) =>
    element('stop', { offset, 'stop-color': colour, 'stop-opacity': opacity }),
  );
  return element(`${kind}Gradient`, attributes, ...children);
}

function tile(id: string, size: number, ...parts: string[]): string {
  return element(
    'pattern',
    { id, width: size, height: size, patternUnits: 'userSpaceOnUse' },
    ...parts,
  );
}

/** Looks random but is the same on every run. */
export function scatter(seed: number): number {
  return Math.abs(Math.sin(seed * 12.9898 + 1) * 43758.5453) % 1;
}

function specks(count: number, seed: number): string {
  const coordinate = (index: number) => Math.round(3 + scatter(seed + index) * 124);
  return repeat(count, (index) => trace`M${coordinate(index)} ${coordinate(index + 50)}h.1`);
}

const DOWN = { x2: 0, y2: 1 };

const DEFINITIONS: Record<string, string> = {
  [ROUND]: gradient(
    'linear',
    { id: 'round' },
    lit(0, 0.04),
    lit(0.2, 0.24),
    lit(0.48, 0),
    dim(0.48, 0),
    dim(0.72, 0.15),
    dim(0.91, 0.3),
    dim(1, 0.22),
  ),
  [BALL]: gradient(
    'radial',
    { id: 'ball', cx: 0.34, cy: 0.3, r: 0.8 },
    lit(0, 0.32),
    lit(0.42, 0),
    dim(0.42, 0),
    dim(1, 0.38),
  ),
  [HOLLOW]: gradient(
    'linear',
    { id: 'hollow', y2: 0.25 },
    dim(0, 0.42),
    dim(0.45, 0.18),
    dim(0.85, 0.02),
    dim(1, 0.06),
  ),
  [FACE]: gradient(
    'linear',
    { id: 'face', y2: 1 },
    lit(0, 0.22),
    lit(0.5, 0),
    dim(0.5, 0),
    dim(1, 0.2),
  ),
  [LOW]: gradient('linear', { id: 'low', ...DOWN }, dim(0.55, 0), dim(1, 0.17)),
  [GLEAM]: gradient('linear', { id: 'gleam', ...DOWN }, lit(0, 0.9), lit(1, 0)),
  [SOFT]: gradient('radial', { id: 'soft' }, dim(0, 1), dim(0.45, 0.7), dim(0.8, 0.16), dim(1, 0)),
  [GLOW]: gradient(
    'radial',
    { id: 'glow' },
    [0, '#fff3c9', 1],
    [0.4, '#ffe2a0', 0.45],
    [1, '#ffe2a0', 0],
  ),
  [SPECKLE]: tile(
    'speckle',
    130,
    line(specks(26, 1), SHADOW, 1.8, 0.45),
    line(specks(8, 200), SHADOW, 3.4, 0.45),
  ),
  [WEAVE]: tile(
    'weave',
    8,
    line('M0 2h4M4 6h4', LIGHT, 1.2, 0.2),
    line('M6 0v4M2 4v4', SHADOW, 1, 0.12),
  ),
};

/** The definitions of the finishes that a picture uses. */
export function defineFinishes(markup: string): string[] {
  return Object.entries(DEFINITIONS)
    .filter(([reference]) => markup.includes(reference))
    .map(([, definition]) => definition);
}
