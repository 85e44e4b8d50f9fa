import { bands, dipped, flutes, ribs, speckles, wave } from '../art/decorations.ts';
import { contrast, CREAM, lighten, WOOD } from '../art/palette.ts';
import { clementine, lemon, pear } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { line, oval, place, shape } from '../art/svg.ts';
import { footed, handle, pot, vessel } from '../art/vessel.ts';

export const everydayBowl: Drawing = {
  height: 330,
  draw: (glaze) => [
    footed(
      glaze,
      { 0: 96, 30: 190, 130: 248, 240: 258 },
      { decorations: [dipped(62), speckles], lining: CREAM },
    ),
  ],
};

export const noodleBowl: Drawing = {
  height: 380,
  draw: (glaze) => [
    footed(
      glaze,
      { 0: 82, 60: 150, 170: 226, 260: 262 },
      {
        decorations: [
          wave(contrast(glaze), 215, 13),
          wave(contrast(glaze), 185, 13),
          wave(contrast(glaze), 155, 13),
        ],
        lining: CREAM,
      },
    ),
    handle('M-205-338L285-300', WOOD, 11),
    handle('M-190-352L292-326', WOOD, 11),
  ],
};

export const pastaBowl: Drawing = {
  height: 250,
  draw: (glaze) => [
    footed(
      glaze,
      { 0: 130, 24: 220, 80: 270, 130: 286 },
      {
        decorations: [bands(CREAM, 5, [104, 88])],
        lining: lighten(glaze, 0.25),
        tilt: 0.4,
        holding:
          shape(oval(0, 70, 190, 76), lighten(glaze, 0.3)) +
          line(oval(0, 70, 130, 50) + oval(0, 70, 70, 26), glaze, 3, 0.6),
      },
    ),
  ],
};

export const lotusBowl: Drawing = {
  height: 310,
  draw: (glaze) => [
    footed(glaze, { 0: 84, 40: 176, 130: 226, 220: 264 }, { decorations: [flutes(14, 24, 196)] }),
  ],
};

export const nestingBowls: Drawing = {
  height: 380,
  draw: (glaze) => [
    footed(
      glaze,
      { 0: 110, 30: 206, 120: 256, 200: 266 },
      {
        holding: place(
          { y: 105 },
          vessel(
            CREAM,
            { 0: 110, 60: 190, 160: 212 },
            {
              tilt: 0.3,
              holding: place(
                { y: 85 },
                vessel(lighten(glaze, 0.3), { 0: 80, 50: 136, 140: 154 }, { tilt: 0.3 }),
              ),
            },
          ),
        ),
      },
    ),
  ],
};

export const fruitBowl: Drawing = {
  height: 470,
  draw: (glaze) => [
    pot(glaze, { 0: 120, 20: 112, 50: 58, 130: 52 }),
    place(
      { y: -120 },
      vessel(
        glaze,
        { 0: 60, 24: 180, 90: 250, 150: 270 },
        {
          decorations: [ribs(58, 22, 4)],
          holding:
            place({ x: 10, y: -10, scale: 1.2 }, pear) +
            place({ x: -130, y: -22, turn: -18, scale: 1.2 }, lemon) +
            place({ x: 140, y: -20, scale: 1.2 }, clementine) +
            place({ x: -10, y: 22, turn: 8, scale: 1.2 }, lemon),
        },
      ),
    ),
  ],
};

export const pinchBowls: Drawing = {
  height: 300,
  draw: (glaze) =>
    [
      { x: 0, y: -85, colour: CREAM, filling: '#b5532f' },
      { x: -145, y: 40, colour: glaze, filling: '#fbf8f1' },
      { x: 150, y: 55, colour: glaze, filling: '#4a3c33' },
    ].map(({ x, y, colour, filling }) =>
      place(
        { x, y },
        pot(
          colour,
          { 0: 58, 24: 112, 80: 134, 140: 136 },
          { decorations: [dipped(36), speckles], filling, tilt: 0.34 },
        ),
      ),
    ),
};
