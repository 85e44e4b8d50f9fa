import { between, curve, trace, type Point } from './svg.ts';

/** A potter's profile: radii by height above the foot, as in `{ 0: 90, 120: 140, 300: 60 }`. */
export type Profile = Record<number, number>;

/** A profile turned on the wheel and seen from slightly above, with its foot at the origin. */
export interface Form {
  height: number;
  outline: string;
  radius(height: number): number;
  /** A point on the surface. `angle` runs from -90 at the left edge to 90 at the right. */
  at(height: number, angle: number): Point;
  /** Path data for the visible part of a ring, running on past both edges. It needs an `M` first. */
  ring(height: number): string;
}

function cutCorners(points: Point[]): Point[] {
  return points.flatMap((point, index) => {
    const previous = points[index - 1];
    const next = points[index + 1];
    return previous && next
      ? [between(point, previous, 0.25), between(point, next, 0.25)]
      : [point];
  });
}

/** `tilt` is how open a circle looks: 0 from the side, 1 from above. */
export function turnForm(profile: Profile, tilt: number): Form {
  const corners = Object.entries(profile).map(([level, width]): Point => [width, Number(level)]);
  const coarse = cutCorners(cutCorners(corners));
  const fine = cutCorners(cutCorners(coarse));
  const height = Math.max(...corners.map(([, level]) => level));

  function radius(level: number): number {
    const above = fine.find(([, y]) => y > level);
    const below = fine.findLast(([, y]) => y <= level);
    if (!above || !below) return (above ?? below)?.[0] ?? 0;
    return between(below, above, (level - below[1]) / (above[1] - below[1]))[0];
  }

  function at(level: number, angle: number): Point {
    const radians = (angle * Math.PI) / 180;
    return [radius(level) * Math.sin(radians), radius(level) * tilt * Math.cos(radians) - level];
  }

  // Seen from above, a flaring wall turns out of sight before 90 degrees and a shoulder after.
  function horizon(level: number): number {
    const low = Math.max(0, level - 2);
    const high = Math.min(height, level + 2);
    const slope = (radius(high) - radius(low)) / (high - low);
    return (Math.acos(Math.max(-0.9, Math.min(0.9, slope * tilt))) * 180) / Math.PI;
  }

  const edge = (level: number, side: 1 | -1) => at(level, side * horizon(level));

  function arc(level: number, side: 1 | -1): string {
    const isLong = horizon(level) * side > 90 * side;
    const size = radius(level);
    return trace`A${size} ${size * tilt} 0 ${Number(isLong)} 0 ${edge(level, side)}`;
  }

  function ring(level: number): string {
    const [x, y] = edge(level, -1);
    return trace`-400 ${y}H${x}${arc(level, 1)}H400`;
  }

  const right = curve(coarse.map(([, level]) => edge(level, 1)));
  const left = curve(coarse.map(([, level]) => edge(level, -1)).toReversed());
  return { height, radius, at, ring, outline: `M${right}${arc(height, -1)}L${left}${arc(0, 1)}Z` };
}
