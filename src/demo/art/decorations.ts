import { scatter, SPECKLE } from './finishes.ts';
import type { Form } from './form.ts';
import { CLAY, LIGHT, SHADOW } from './palette.ts';
import { box, curve, line, repeat, shape, times, trace } from './svg.ts';

/** Marks on the wall of a vessel. They may overshoot: the vessel trims them to its outline. */
export type Decoration = (form: Form) => string;

const spread = (index: number, count: number) => -90 + ((index + 0.5) * 180) / count;

/** Points up the wall at one angle. */
export function meridian(form: Form, angle: number, from: number, to: number) {
  return times(7, (step) => form.at(from + ((to - from) * step) / 6, angle));
}

/** Iron spots that come through the glaze. */
export const speckles: Decoration = () => shape(box(-400, -700, 800, 800), SPECKLE);

/** A second colour from the foot up to a height. Without one, the clay is left bare. */
export function dipped(height: number, colour = CLAY): Decoration {
  return (form) =>
    shape(`M${form.ring(height)}V200H-400Z`, colour) +
    line(`M${form.ring(height)}`, SHADOW, 2.5, 0.16);
}

/** Painted rings. */
export function bands(colour: string, width: number, heights: number[], opacity = 1): Decoration {
  return (form) =>
    line(heights.map((height) => `M${form.ring(height)}`).join(''), colour, width, opacity);
}

/** The ridges that fingers leave on the wheel. */
export function ribs(from: number, step: number, count: number): Decoration {
  const heights = (offset: number) => times(count, (index) => from + offset + index * step);
  return (form) =>
    bands(SHADOW, step / 4, heights(0), 0.13)(form) +
    bands(LIGHT, step / 5, heights(-step / 4), 0.2)(form);
}

/** Lines painted up the wall. */
export function stripes(
  colour: string,
  width: number,
  count: number,
  from: number,
  to: number,
): Decoration {
  return (form) =>
    line(
      repeat(count, (index) => `M${curve(meridian(form, spread(index, count), from, to))}`),
      colour,
      width,
    );
}

/** Grooves carved up the wall. */
export function flutes(count: number, from: number, to: number): Decoration {
  return (form) => {
    const width = (form.radius((from + to) / 2) * 0.9) / count;
    const grooves = (offset: number) =>
      repeat(
        count,
        (index) => `M${curve(meridian(form, spread(index + offset, count), from, to))}`,
      );
    return line(grooves(-0.12), SHADOW, width, 0.16) + line(grooves(0.16), LIGHT, width * 0.6, 0.3);
  };
}

/** A glaze poured over the rim that ran down from a height. */
export function drips(colour: string, height: number, reach: number): Decoration {
  return (form) => {
    const runs = repeat(18, (index) => {
      const isRun = index % 2 === 1;
      const left = -92 + Math.floor(index / 2) * 20 + (isRun ? 12 : 0);
      const right = left + (isRun ? 8 : 12);
      const level =
        height - (isRun ? 8 + reach * scatter(index + height) ** 2 : scatter(index) * 8);
      const tip = level + (isRun ? -16 : 20);
      return trace`L${form.at(level, left)}C${form.at(tip, left)} ${form.at(tip, right)} ${form.at(level, right)}`;
    });
    const edge = trace`M-400 ${-height}${runs}H400`;
    return line(edge, SHADOW, 6, 0.14) + shape(`${edge}V-700H-400Z`, colour);
  };
}

/** Staggered rows of dots. */
export function dots(colour: string, size: number, count: number, heights: number[]): Decoration {
  return (form) => {
    const rows = heights.map((height, row) =>
      repeat(count, (index) => trace`M${form.at(height, spread(index + (row % 2) / 2, count))}h.1`),
    );
    return line(rows.join(''), colour, size);
  };
}

/** A rolling brush line. */
export function wave(colour: string, height: number, swell: number): Decoration {
  return (form) => {
    const crests = times(17, (index) =>
      form.at(height + (index % 2 ? swell : -swell), -96 + index * 12),
    );
    return line(`M${curve(crests)}`, colour, 5);
  };
}

/** A chequered band between the given heights. */
export function checks(colour: string, from: number, size: number, rows: number): Decoration {
  return (form) => {
    const squares = repeat(rows * 5, (index) => {
      const row = Math.floor(index / 5);
      const angle = -90 + (index % 5) * 36 + (row % 2) * 18;
      const low = from + row * size;
      const high = low + size;
      return trace`M${form.at(low, angle)} ${form.at(low, angle + 18)} ${form.at(high, angle + 18)} ${form.at(high, angle)}Z`;
    });
    return shape(squares, colour);
  };
}

/** Flat planes cut with a wire. */
export function facets(count: number, to: number): Decoration {
  return (form) =>
    repeat(count, (index) => {
      const left = meridian(form, spread(index - 0.5, count), 0, to);
      const right = meridian(form, spread(index + 0.5, count), 0, to).toReversed();
      const peak = form.at(to + 34, spread(index, count));
      const plane = trace`M${curve(right)}v40L${form.at(-40, spread(index - 0.5, count))}L${curve(left)}Q${peak} ${form.at(to, spread(index + 0.5, count))}`;
      return shape(plane, index % 2 ? SHADOW : LIGHT, index % 2 ? 0.11 : 0.14);
    });
}
