import { FACE, HOLLOW, scatter, SPECKLE } from '../art/finishes.ts';
import { CLAY, contrast, CREAM, darken, LIGHT, lighten, SHADOW } from '../art/palette.ts';
import { clementine, lemon, onTable, pear, sprig } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { line, oval, paint, place, repeat, shape, trace, within } from '../art/svg.ts';
import { saucer, shadow } from '../art/vessel.ts';

const CENTRE = -255;

/** Stands a flat piece, drawn around its own centre, against the wall so that its face shows. */
function propped(outline: string, glaze: string, ...face: string[]): string {
  const offsets = [8, 16, 24, 32, 40];
  const onWall = offsets.map((x) => place({ x, y: -x / 8 }, paint(outline, `${SHADOW}08`)));
  return (
    shadow(130, 190, 0.08) +
    place(
      { y: CENTRE },
      ...onWall,
      place({ x: 4, y: 4 }, paint(outline, darken(glaze, 0.25))),
      paint(outline, glaze),
      within(outline, ...face),
      paint(outline, FACE),
    )
  );
}

function well(rx: number, ry = rx): string {
  return (
    shape(oval(0, 0, rx, ry), HOLLOW, 0.5) +
    line(trace`M${rx} 0A${rx} ${ry} 0 0 1 ${-rx * 0.6} ${ry * 0.8}`, LIGHT, 4, 0.4)
  );
}

function around(count: number, path: string, colour: string): string {
  return repeat(count, (index) => place({ turn: (index * 360) / count }, shape(path, colour)));
}

function scallops(count: number, radius: number): string {
  const lobe = (radius * 3.9) / count;
  const lobes = repeat(count, (index) => {
    const angle = ((index + 1) * 2 * Math.PI) / count;
    return trace`A${lobe} ${lobe} 0 0 1 ${radius * Math.cos(angle)} ${radius * Math.sin(angle)}`;
  });
  return `M${radius} 0${lobes}Z`;
}

const DISC = oval(0, 0, 255);
const PEBBLE = 'M-20-232C130-250 268-150 264 10S150 255 0 255S-268 160-262 0S-150-216-20-232Z';

export const dinnerPlate: Drawing = {
  height: 510,
  draw: (glaze) => [
    propped(DISC, glaze, well(182), line(DISC, CLAY, 14), paint(DISC, SPECKLE)),
    onTable(pear, -190, 44),
  ],
};

export const scallopPlate: Drawing = {
  height: 510,
  draw: (glaze) => [
    propped(
      scallops(18, 240),
      glaze,
      around(18, 'M165-2L242-4V4L165 2Z', darken(glaze, 0.12)),
      line(scallops(18, 240), lighten(glaze, 0.4), 12),
      well(160),
    ),
  ],
};

export const bistroPlate: Drawing = {
  height: 510,
  draw: (glaze) => [
    propped(
      DISC,
      glaze,
      line(oval(0, 0, 230), contrast(glaze), 14),
      line(oval(0, 0, 208), contrast(glaze), 4),
      well(170),
    ),
    onTable(lemon, 180, 44, 42),
  ],
};

export const sprigPlate: Drawing = {
  height: 510,
  draw: (glaze) => [
    propped(
      DISC,
      glaze,
      well(226),
      line(DISC, lighten(glaze, 0.4), 12),
      place(
        { x: -70, y: 140 },
        sprig(240, 14, contrast(glaze), 0.95),
        sprig(150, 58, contrast(glaze), 0.7),
      ),
    ),
  ],
};

export const sunPlate: Drawing = {
  height: 510,
  draw: (glaze) => [
    propped(
      DISC,
      glaze,
      around(20, 'M-15-112L0-226L15-112Z', CREAM),
      shape(oval(0, 0, 88), CREAM),
      well(238),
      line(DISC, CLAY, 10),
    ),
  ],
};

export const pebblePlate: Drawing = {
  height: 500,
  draw: (glaze) => [
    propped(
      PEBBLE,
      glaze,
      shape('M-300 110C-120 150 20-10 300 20V300H-300Z', CREAM),
      line('M-300 110C-120 150 20-10 300 20', darken(glaze, 0.2), 16, 0.4),
      place({ y: 8, scale: 0.84 }, shape(PEBBLE, HOLLOW, 0.45)),
      line(PEBBLE, CLAY, 10),
      paint(PEBBLE, SPECKLE),
    ),
  ],
};

export const sidePlates: Drawing = {
  height: 300,
  draw: (glaze) => [
    shadow(220),
    repeat(6, (index) =>
      place(
        { x: scatter(index) * 14 - 7, y: -index * 28 },
        saucer(index % 2 ? glaze : CREAM, 265, 0.28),
      ),
    ),
    onTable(clementine, -52, -150, 44),
    onTable(clementine, 56, -130, 44),
  ],
};
