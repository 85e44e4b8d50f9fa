import { bands, dipped, ribs, speckles } from '../art/decorations.ts';
import { BALL, FACE, ROUND, SOFT, SPECKLE } from '../art/finishes.ts';
import { BRASS, CLAY, contrast, LIGHT, lighten, WOOD } from '../art/palette.ts';
import { lemon, onTable, spoon, sprig } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { box, line, oval, paint, place, shape } from '../art/svg.ts';
import { pot, vessel } from '../art/vessel.ts';

export const utensilCrock: Drawing = {
  height: 570,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 130, 14: 148, 160: 150, 320: 148 },
      {
        decorations: [
          bands(contrast(glaze), 18, [240]),
          bands(contrast(glaze), 5, [268, 212]),
          dipped(26),
          speckles,
        ],
        holding:
          place({ x: -30, y: 80, turn: -16 }, spoon) +
          place(
            { x: 36, y: 70, turn: 17 },
            line('M0 0V-150', WOOD, 20),
            line(oval(0, -225, 46, 80) + oval(0, -225, 22, 80) + 'M0-145V-305', '#8d8a84', 4),
          ) +
          place({ y: 50, turn: -1 }, spoon),
      },
    ),
  ],
};

export const storageJar: Drawing = {
  zoom: 1.1,
  height: 470,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 140, 16: 172, 200: 176, 320: 174, 350: 134, 376: 136 },
      { decorations: [ribs(70, 30, 8), dipped(28)] },
    ),
    place(
      { y: -372 },
      vessel(WOOD, { 0: 146, 40: 148 }, { decorations: [speckles] }),
      paint(oval(0, -40, 148, 30), lighten(WOOD, 0.25), FACE),
      shape(oval(14, -40, 44, 12), SOFT, 0.4),
      paint(oval(0, -66, 30, 28), WOOD, BALL),
    ),
  ],
};

export const oilBottle: Drawing = {
  height: 580,
  pairs: true,
  draw: (glaze) => [
    place(
      { x: -30 },
      line('M0-470V-530Q0-556-30-580', BRASS, 13),
      line('M-3-470V-530Q-3-554-30-577', LIGHT, 3, 0.5),
      pot(
        glaze,
        { 0: 104, 14: 122, 200: 122, 310: 120, 370: 36, 460: 34 },
        {
          decorations: [
            dipped(50),
            () => place({ x: -14, y: -70 }, sprig(140, 0, contrast(glaze), 0.62)),
          ],
        },
      ),
      paint(box(-24, -492, 48, 36, 8), WOOD, ROUND),
    ),
    onTable(lemon, 140, 36, 42),
  ],
};

export const mortar: Drawing = {
  zoom: 1.12,
  height: 400,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 150, 26: 150, 44: 128, 90: 200, 180: 226, 250: 226 },
      {
        decorations: [speckles, dipped(34)],
        lining: lighten(CLAY, 0.4),
        tilt: 0.28,
        holding: place(
          { x: -10, y: 70, turn: 36 },
          paint('M-50 0L-26-270C-24-310 24-310 26-270L50 0Z', lighten(CLAY, 0.3), ROUND, SPECKLE),
        ),
      },
    ),
  ],
};
