import { BALL, FACE, ROUND, scatter, SOFT, WEAVE } from '../art/finishes.ts';
import { BRASS, contrast, CREAM, darken, LIGHT, lighten, SHADOW, WOOD } from '../art/palette.ts';
import type { Drawing } from '../art/studio.ts';
import { box, line, oval, paint, place, repeat, shape, trace, within } from '../art/svg.ts';
import { handle, shadow } from '../art/vessel.ts';

/** A piece of woven cloth, its pattern trimmed to its outline. */
function cloth(outline: string, dye: string, ...pattern: string[]): string {
  return (
    place({ x: 7, y: 7 }, paint(outline, `${SHADOW}14`)) +
    paint(outline, dye) +
    within(outline, ...pattern) +
    paint(outline, WEAVE, FACE)
  );
}

/** A soft fold hanging from a height. */
function fold(x: number, top: number, length: number): string {
  return (
    shape(oval(x + 16, top + length * 0.7, 22, length * 0.7), SOFT, 0.14) +
    line(trace`M${x} ${top + length * 0.2}q-6 ${length / 2} -12 ${length}`, LIGHT, 12, 0.06)
  );
}

function fringe(x: number, y: number, count: number, colour: string): string {
  return line(
    repeat(count, (index) => trace`M${x + index * 11} ${y}q3 20 ${scatter(index) * 10 - 5} 42`),
    colour,
    5,
  );
}

function gingham(colour: string, step: number): string {
  const across = repeat(12, (index) => trace`M-400 ${-index * step}H400`);
  const down = repeat(12, (index) => trace`M${(index - 5.5) * step} 100V-700`);
  return line(across, colour, step / 2, 0.42) + line(down, colour, step / 2, 0.42);
}

function foldedLayer(dye: string): string {
  return cloth(
    'M-210-104Q0-116 226-104Q262-100 254-56Q262-4 226 0Q0 8-210 0C-280 0-280-104-210-104Z',
    dye,
    line(
      repeat(26, (index) => trace`M${index * 22 - 280}-88l11 14 11-14m-22 52l11 14 11-14`),
      CREAM,
      3,
      0.4,
    ),
    line('M-196-54Q40-46 260-54', SHADOW, 6, 0.24),
  );
}

const CUSHION =
  'M-250-470Q-244-482-200-472Q0-446 200-472Q244-482 250-470C222-330 232-150 256-10Q250 4 200-2Q0 14-200-2Q-250 4-256-10C-232-150-222-330-250-470Z';
const APRON = 'M-84-470H84Q92-340 176-320L196-10Q0 12-196-10L-176-320Q-92-340-84-470Z';

function napkin(dye: string): string {
  const outline =
    'M-104-452Q0-468 104-452C104-340 74-290 74-230S106-110 108-4Q0 10-108-4C-106-110-74-170-74-230S-104-340-104-452Z';
  const creases = line(
    'M-24-240Q-30-320-44-380M26-240Q32-310 46-360M-22-220Q-28-140-44-90M26-220Q32-140 48-70',
    SHADOW,
    6,
    0.1,
  );
  return (
    cloth(outline, CREAM, gingham(dye, 52), creases) +
    paint('M-82-262Q0-246 82-262V-208Q0-190-82-208Z', WOOD, ROUND)
  );
}

export const teaTowel: Drawing = {
  height: 560,
  focus: 180,
  draw: (dye) => [
    handle('M-260-530H260', WOOD, 20),
    cloth('M-150-530H186L192-110H-150Z', darken(dye, 0.16)),
    cloth(
      'M-176-530Q-176-548-160-548H150Q168-548 168-530L176-44Q90-30 0-40T-186-40Z',
      dye,
      line('M-200-130H200', contrast(dye), 26),
      line('M-200-166H200M-200-94H200', contrast(dye), 6),
      fold(-90, -530, 490),
      fold(70, -530, 490),
    ),
    fringe(-180, -40, 33, dye),
  ],
};

export const napkins: Drawing = {
  height: 470,
  draw: (dye) => [
    shadow(190, 200, 0.1),
    place({ x: 105, y: -14, turn: 5 }, napkin(dye)),
    place({ x: -95, y: 10, turn: -4 }, napkin(dye)),
  ],
};

export const apron: Drawing = {
  height: 600,
  draw: (dye) => [
    paint(oval(0, -586, 16), WOOD, BALL),
    line('M-72-466Q-50-590 0-602Q50-590 72-466', darken(dye, 0.15), 14),
    line(
      'M-174-316C-250-280-200-190-236-100M174-316C246-270 204-200 232-130',
      darken(dye, 0.15),
      12,
    ),
    cloth(
      APRON,
      dye,
      fold(-130, -300, 300),
      fold(116, -300, 300),
      line('M-200-312H200M-90-450H90M-200-28Q0-6 200-28', CREAM, 2, 0.55),
    ),
    cloth(
      box(-96, -246, 192, 124, 12),
      lighten(dye, 0.1),
      line('M-96-230H96M20-230V-122', CREAM, 2, 0.6),
    ),
    line('M-68-460h.1M68-460h.1', BRASS, 13),
  ],
};

export const cushion: Drawing = {
  height: 480,
  draw: (dye) => [
    shadow(230, 220, 0.1),
    cloth(
      CUSHION,
      dye,
      shape('M-150-216A150 150 0 0 1 150-216Z', CREAM),
      line('M-140-182H140M-100-146H100M-56-110H56', CREAM, 16),
      line('M-246-468l60 56M246-468l-60 56M-250-10l60-50M250-10l-60-50', SHADOW, 7, 0.1),
    ),
    paint(CUSHION, BALL),
    line(CUSHION, darken(dye, 0.12), 6),
  ],
};

export const woolThrow: Drawing = {
  height: 360,
  draw: (dye) => [
    shadow(240, 220, 0.12),
    repeat(3, (index) => place({ x: (index % 2) * 8, y: -index * 102 }, foldedLayer(dye))),
    cloth(
      'M-60-312Q60-322 180-312Q196-310 196-280L200-90H-50L-48-280Q-48-304-60-312Z',
      lighten(dye, 0.1),
      line('M-60-130H210', CREAM, 22),
      line('M-60-162H210M-60-178H210', CREAM, 5),
    ),
    fringe(-46, -90, 23, CREAM),
  ],
};
