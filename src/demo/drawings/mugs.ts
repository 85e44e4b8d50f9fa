import { bands, dipped, dots, drips, facets, flutes, ribs, speckles } from '../art/decorations.ts';
import { contrast, CREAM } from '../art/palette.ts';
import { steam } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { oval, place } from '../art/svg.ts';
import { handle, pot, saucer, shadow, vessel } from '../art/vessel.ts';

const COFFEE = '#5b3822';
const TEA = '#b8702f';

export const morningMug: Drawing = {
  zoom: 1.2,
  height: 390,
  pairs: true,
  draw: (glaze) => [
    place(
      { x: -42 },
      handle('M140-272C290-310 290-90 135-96', glaze, 36),
      pot(
        glaze,
        { 0: 128, 14: 152, 120: 160, 340: 152 },
        { decorations: [dipped(72), speckles], lining: CREAM, filling: COFFEE },
      ),
      place({ y: -385, scale: 0.85 }, steam),
    ),
  ],
};

export const espressoCup: Drawing = {
  zoom: 1.1,
  height: 280,
  draw: (glaze) => [
    shadow(210),
    saucer(glaze, 265),
    place(
      { y: -14 },
      handle('M120-190C235-220 225-90 95-85', glaze, 25),
      pot(
        glaze,
        { 0: 62, 30: 108, 120: 136, 225: 140 },
        { decorations: [bands(CREAM, 6, [185])], lining: CREAM, filling: '#a9703f' },
      ),
    ),
  ],
};

export const flutedBeaker: Drawing = {
  zoom: 1.15,
  height: 420,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 104, 16: 122, 200: 146, 400: 160 },
      { decorations: [flutes(12, 52, 330), dipped(30)] },
    ),
  ],
};

export const dripMug: Drawing = {
  zoom: 1.2,
  height: 360,
  pairs: true,
  draw: (glaze) => [
    place(
      { x: -40 },
      handle('M130-250C300-300 300-90 150-90', glaze, 34),
      pot(
        glaze,
        { 0: 110, 40: 180, 160: 190, 270: 140, 325: 146 },
        { decorations: [drips(CREAM, 230, 110), dipped(22), speckles], lining: CREAM },
      ),
    ),
  ],
};

export const teaCup: Drawing = {
  height: 290,
  draw: (glaze) => [
    shadow(220),
    saucer(glaze, 285),
    place(
      { y: -14 },
      handle('M170-180C290-215 270-85 120-80', glaze, 20),
      pot(
        glaze,
        { 0: 66, 18: 74, 50: 150, 140: 182, 215: 204 },
        {
          decorations: [dots(contrast(glaze), 12, 11, [165, 125, 85])],
          lining: CREAM,
          filling: TEA,
        },
      ),
      place({ y: -265, scale: 0.8 }, steam),
    ),
  ],
};

export const tallMug: Drawing = {
  height: 470,
  pairs: true,
  draw: (glaze) => [
    place(
      { x: -36 },
      handle('M110-360H190Q232-360 232-315V-210Q232-160 185-160H120', glaze),
      pot(
        glaze,
        { 0: 134, 14: 146, 220: 132, 450: 120 },
        { decorations: [ribs(60, 26, 9), dipped(26)], lining: CREAM },
      ),
    ),
  ],
};

export const facetTumbler: Drawing = {
  zoom: 1.25,
  height: 360,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 104, 30: 146, 160: 172, 330: 164 },
      { decorations: [facets(7, 260), dipped(26), speckles], filling: '#a9ad62', lining: CREAM },
    ),
  ],
};

function stackingCup(glaze: string, trim: string, next = ''): string {
  const cup = vessel(
    glaze,
    { 0: 116, 14: 136, 90: 143, 180: 150 },
    { decorations: [bands(trim, 7, [128, 108])], holding: next && place({ y: 24 }, next) },
  );
  return handle(oval(168, -108, 46), glaze, 22) + cup;
}

export const stackingCups: Drawing = {
  height: 500,
  draw: (glaze) => [
    place(
      { x: -30 },
      shadow(115, 140),
      stackingCup(glaze, CREAM, stackingCup(CREAM, glaze, stackingCup(glaze, CREAM))),
    ),
  ],
};
