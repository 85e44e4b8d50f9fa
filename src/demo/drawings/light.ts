import { dipped, dots, flutes } from '../art/decorations.ts';
import { GLOW, ROUND, WEAVE } from '../art/finishes.ts';
import { BRASS, contrast, CREAM, lighten, WOOD } from '../art/palette.ts';
import { flame } from '../art/props.ts';
import type { Drawing } from '../art/studio.ts';
import { box, line, oval, paint, place, repeat, shape, trace, within } from '../art/svg.ts';
import { pot } from '../art/vessel.ts';

function taper(height: number): string {
  return (
    paint(trace`M-19 20L-13 ${-height}Q0 ${-height - 10} 13 ${-height}L19 20Z`, '#f5e3b8', ROUND) +
    place({ y: -height - 3, scale: 0.8 }, flame)
  );
}

const LAMPSHADE = 'M-110-250Q0-270 110-250L230 0Q0 56-230 0Z';

const pleats = repeat(13, (index) => {
  const across = (index - 6.25) / 6.5;
  const sag = 1 - across ** 2;
  return trace`M${across * 110} ${-270}l8 0L${across * 230 + 18} ${sag * 28 + 6}h-18Z`;
});

export const tableLamp: Drawing = {
  height: 570,
  draw: (glaze) => [
    shape(oval(0, -360, 330, 290), GLOW, 0.8),
    pot(
      glaze,
      { 0: 76, 30: 140, 130: 160, 220: 100, 250: 34, 300: 30 },
      { decorations: [flutes(10, 30, 215), dipped(18)] },
    ),
    place(
      { y: -320 },
      paint(LAMPSHADE, '#faedd0', WEAVE),
      within(LAMPSHADE, shape(oval(0, -70, 200, 170), GLOW), shape(pleats, WOOD, 0.24)),
      paint(LAMPSHADE, ROUND),
    ),
  ],
};

export const candlesticks: Drawing = {
  height: 590,
  focus: 220,
  draw: (glaze) => [
    place(
      { x: -95, y: -14 },
      pot(
        glaze,
        { 0: 96, 20: 90, 50: 24, 100: 66, 150: 18, 200: 62, 245: 22, 290: 42 },
        { holding: taper(220) },
      ),
    ),
    place(
      { x: 105, y: 20 },
      pot(glaze, { 0: 96, 20: 90, 50: 24, 100: 66, 150: 22, 195: 42 }, { holding: taper(220) }),
    ),
  ],
};

export const scentedCandle: Drawing = {
  zoom: 1.2,
  height: 400,
  pairs: true,
  draw: (glaze) => [
    pot(
      glaze,
      { 0: 150, 18: 180, 150: 184, 290: 184 },
      {
        decorations: [
          dipped(30),
          () =>
            line(
              'M-72-56V-120A72 72 0 0 1 72-120V-56M-46-53V-120A46 46 0 0 1 46-120V-53M-20-51V-120A20 20 0 0 1 20-120V-51',
              contrast(glaze),
              9,
            ),
        ],
        filling: '#fbf0d5',
        tilt: 0.24,
      },
    ),
    place({ y: -274, scale: 1.4 }, flame),
  ],
};

export const lantern: Drawing = {
  height: 480,
  pairs: true,
  draw: (glaze) => [
    shape(oval(0, -170, 320, 280), GLOW, 0.8),
    line(oval(0, -430, 52), BRASS, 10),
    pot(
      glaze,
      { 0: 130, 24: 176, 170: 186, 320: 130, 390: 44 },
      { decorations: [dots('#ffe6a6', 10, 9, [300, 268, 236]), dipped(20)] },
    ),
    place(
      { y: -36 },
      shape('M-72 24V-70A72 72 0 0 1 72-70V24Q0 42-72 24Z', '#b8732f'),
      shape(oval(0, -50, 76, 90), GLOW),
      line('M-72 24V-70A72 72 0 0 1 72-70V24Q0 42-72 24Z', lighten(glaze, 0.3), 6),
      paint(box(-34, -16, 68, 42, 8), CREAM, ROUND),
      place({ y: -14 }, flame),
    ),
  ],
};
