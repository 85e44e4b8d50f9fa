import { bands, checks, dipped, dots, drips, flutes, speckles, wave } from '../art/decorations.ts';
import { ROUND, SPECKLE } from '../art/finishes.ts';
import { CLAY, contrast, CREAM, darken, LEAF, lighten } from '../art/palette.ts';
import { blades, coinLeaves, seedHead, sprig } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { box, line, oval, paint, place, repeat } from '../art/svg.ts';
import { handle, pot, saucer, shadow, vessel } from '../art/vessel.ts';

const SOIL = '#4a3628';

export const moonVase: Drawing = {
  height: 590,
  focus: 260,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 90, 44: 186, 190: 240, 330: 176, 376: 62, 410: 70 },
      {
        decorations: [
          dipped(46),
          drips(lighten(glaze, 0.2), 235, 100),
          drips(lighten(glaze, 0.46), 300, 60),
          speckles,
        ],
        lining: lighten(glaze, 0.46),
        holding: sprig(130, -44) + sprig(185, -4) + sprig(120, 42),
      },
    ),
  ],
};

export const budVase: Drawing = {
  height: 580,
  pairs: true,
  focus: 220,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 70, 30: 126, 130: 136, 200: 36, 280: 26, 340: 36 },
      {
        decorations: [dipped(70), speckles],
        holding: seedHead(190, -16) + seedHead(230, 4) + seedHead(140, 22),
      },
    ),
  ],
};

export const columnVase: Drawing = {
  height: 600,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 104, 12: 116, 200: 116, 390: 116 },
      {
        decorations: [flutes(10, 36, 360), dipped(18)],
        holding: sprig(160, -34) + sprig(185, -2) + sprig(140, 36),
      },
    ),
  ],
};

export const amphora: Drawing = {
  height: 540,
  draw: (glaze) => [
    handle('M-60-450C-215-480-215-370-150-310', glaze, 24),
    handle('M60-450C215-480 215-370 150-310', glaze, 24),
    pot(
      glaze,
      { 0: 92, 30: 72, 150: 150, 300: 204, 390: 66, 470: 58, 520: 92 },
      {
        decorations: [
          bands(contrast(glaze), 5, [300, 226]),
          wave(contrast(glaze), 263, 22),
          speckles,
        ],
      },
    ),
  ],
};

export const ringVase: Drawing = {
  height: 590,
  focus: 260,
  draw: (glaze) => [
    shadow(110, 170),
    paint(box(-90, -40, 180, 48, 16), CLAY, ROUND),
    place(
      { y: -360 },
      vessel(
        glaze,
        { 0: 56, 30: 38, 84: 44 },
        { holding: sprig(110, 24, LEAF, 0.8) + seedHead(120, -20) },
      ),
    ),
    place(
      { y: -200 },
      line(oval(0, 0, 134), darken(glaze, 0.2), 116),
      repeat(12, (index) =>
        line(
          oval(-index * 1.3, -index * 1.3, 134),
          lighten(glaze, index * 0.025),
          108 - index * 8.4,
          0.4,
        ),
      ),
      line(oval(0, 0, 134), SPECKLE, 114),
    ),
  ],
};

export const checkPlanter: Drawing = {
  height: 560,
  focus: 260,
  draw: (glaze) => [
    shadow(175),
    saucer(glaze, 205),
    place(
      { y: -14 },
      pot(
        glaze,
        { 0: 136, 14: 150, 140: 160, 270: 166 },
        { decorations: [checks(CREAM, 40, 50, 4)], filling: SOIL, holding: coinLeaves },
      ),
    ),
  ],
};

export const tripodPlanter: Drawing = {
  height: 590,
  pairs: true,
  focus: 260,
  draw: (glaze) => [
    shadow(110, 150),
    handle('M0-90V-26', darken(CLAY, 0.2), 44),
    handle('M-84-90L-104-8', CLAY, 46),
    handle('M84-90L104-8', CLAY, 46),
    place(
      { y: -60 },
      vessel(
        glaze,
        { 0: 90, 24: 166, 130: 186, 240: 168 },
        {
          decorations: [dots(contrast(glaze), 9, 13, [190, 165, 140]), dipped(84), speckles],
          filling: SOIL,
          holding: blades,
        },
      ),
    ),
  ],
};
