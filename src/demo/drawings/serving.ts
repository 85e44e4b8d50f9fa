import { bands, dipped, drips, flutes, speckles, stripes } from '../art/decorations.ts';
import { BALL, FACE, HOLLOW, SOFT } from '../art/finishes.ts';
import { contrast, CREAM, darken, LIGHT, lighten, WOOD } from '../art/palette.ts';
import { lemon, onTable } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { line, oval, paint, place, repeat, shape, trace } from '../art/svg.ts';
import { handle, lid, pot, saucer, shadow, vessel } from '../art/vessel.ts';

/** A lip pinched out to the left, for a mouth of this radius and height. */
function spout(glaze: string, radius: number, height: number): string {
  return place(
    { x: -radius, y: -height },
    shape('M22-11L-42-20Q-8 20 6 74L24 12Z', lighten(glaze, 0.08)),
    shape('M26-11L-42-20Q-10 8 26 12Z', darken(glaze, 0.36)),
    line('M26-13L-42-20Q-10 8 26 13', lighten(glaze, 0.35), 7),
  );
}

const PLATTER = oval(0, 0, 292, 190);

export const teapot: Drawing = {
  height: 460,
  draw: (glaze) => [
    handle('M-112-262C-150-520 150-520 112-262', WOOD, 20),
    shadow(130, 190),
    paint('M-160-60C-250-80-244-190-292-246L-256-256C-220-216-214-180-150-180Z', glaze, FACE),
    shape(oval(-273, -251, 19, 7), darken(glaze, 0.45)),
    vessel(
      glaze,
      { 0: 120, 36: 196, 150: 214, 240: 160, 272: 100 },
      { decorations: [dipped(48), speckles] },
    ),
    lid(glaze, 98, 272, 40, WOOD),
  ],
};

export const waterJug: Drawing = {
  height: 510,
  pairs: true,
  draw: (glaze) => [
    handle('M85-410C265-450 250-220 135-180', glaze, 32),
    pot(
      glaze,
      { 0: 108, 30: 150, 170: 176, 350: 86, 480: 104 },
      { decorations: [bands(contrast(glaze), 13, [110, 150, 190, 230]), dipped(24)] },
    ),
    spout(glaze, 104, 480),
  ],
};

export const creamer: Drawing = {
  zoom: 1.2,
  height: 350,
  pairs: true,
  draw: (glaze) => [
    handle(oval(160, -190, 66), glaze, 26),
    pot(
      glaze,
      { 0: 140, 18: 166, 150: 146, 320: 108 },
      { decorations: [dipped(130, CREAM), speckles] },
    ),
    spout(glaze, 108, 320),
  ],
};

export const ovalPlatter: Drawing = {
  height: 400,
  draw: (glaze) => [
    shadow(190, 200, 0.1),
    place(
      { y: -190 },
      shape(oval(40, 0, 310, 205), SOFT, 0.35),
      paint(PLATTER, glaze),
      line(oval(0, 0, 288, 186), lighten(glaze, 0.35), 8),
      line(
        repeat(
          44,
          (index) =>
            trace`M${260 * Math.cos((index * Math.PI) / 22)} ${160 * Math.sin((index * Math.PI) / 22)}h.1`,
        ),
        contrast(glaze),
        10,
      ),
      shape(oval(0, 0, 230, 132), HOLLOW, 0.55),
      paint(PLATTER, FACE),
    ),
    onTable(lemon, -150, 40, 42),
    onTable(lemon, -30, 62, 42),
  ],
};

export const cakeStand: Drawing = {
  height: 430,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 130, 18: 120, 60: 48, 150: 40, 200: 80 },
      { decorations: [flutes(7, 20, 150)] },
    ),
    place(
      { y: -200 },
      saucer(glaze, 280, 0.2),
      place(
        { y: -18 },
        pot(
          '#e2b579',
          { 0: 180, 150: 180 },
          { decorations: [bands(CREAM, 12, [48]), drips(CREAM, 116, 46)], lining: CREAM },
        ),
        shape(oval(0, -150, 180, 36), LIGHT),
        ...[-100, -36, 34, 100].map((x, index) =>
          paint(oval(x, -162 + (index % 2) * 14, 20), '#a83a3c', BALL),
        ),
      ),
    ),
  ],
};

export const butterDish: Drawing = {
  height: 320,
  draw: (glaze) => [
    shadow(220),
    saucer(glaze, 280),
    shape(oval(14, -8, 225, 56), SOFT, 0.5),
    place(
      { y: -20 },
      vessel(
        glaze,
        { 0: 196, 110: 198, 205: 140, 236: 20 },
        { decorations: [stripes(contrast(glaze), 7, 13, 16, 205)] },
      ),
      paint(oval(0, -256, 34, 30), glaze, BALL),
    ),
  ],
};
