import { meridian, type Decoration } from './decorations.ts';
import { BALL, GLEAM, HOLLOW, LOW, ROUND, SOFT } from './finishes.ts';
import { turnForm, type Form, type Profile } from './form.ts';
import { CLAY, darken, LIGHT, lighten, SHADOW } from './palette.ts';
import { curve, line, oval, paint, place, shape, trace, within } from './svg.ts';

const TILT = 0.2;

export interface VesselOptions {
  decorations?: Decoration[];
  /** The glaze inside, where it differs. */
  lining?: string;
  /** The colour of a drink, wax or soil near the rim. */
  filling?: string;
  /** What stands in the vessel, drawn from the centre of its mouth. */
  holding?: string;
  tilt?: number;
}

/** The shadow of something of this radius standing at the origin. */
export function shadow(radius: number, reach = radius, tilt = TILT): string {
  return (
    shape(oval(reach * 0.6, 2, reach * 1.6, reach * tilt * 1.4 + 8), SOFT, 0.26) +
    shape(oval(radius * 0.1, 12, radius * 1.35, radius * tilt * 1.4 + 6), SOFT, 0.6)
  );
}

function reflection(form: Form): string {
  const from = form.height * 0.2;
  const to = form.height * 0.88;
  const down = meridian(form, -42, from, to).toReversed();
  return shape(`M${curve(meridian(form, -52, from, to))}L${curve(down)}Z`, GLEAM, 0.34);
}

/** A thrown pot with its foot at the origin. It casts no shadow, so that it can be stacked. */
export function vessel(glaze: string, profile: Profile, options: VesselOptions = {}): string {
  const { decorations = [], lining = glaze, filling, holding, tilt = TILT } = options;
  const form = turnForm(profile, tilt);
  const radius = form.radius(form.height);
  const depth = radius * tilt;
  const mouth = oval(0, 0, radius - 3, depth - 1);
  const rim = lighten(lining, 0.35);
  const level = filling && shape(oval(0, depth * 0.55, radius - 10, depth), filling);
  const nearRim = trace`M${3 - radius} 0A${radius - 3} ${depth - 1} 0 0 0 ${radius - 3} 0`;
  const aboveNearRim = `${nearRim}H400V-700H-400V0Z`;

  return [
    paint(form.outline, glaze),
    within(form.outline, ...decorations.map((decorate) => decorate(form)), reflection(form)),
    paint(form.outline, ROUND, LOW),
    place(
      { y: -form.height },
      paint(mouth, radius < 60 ? darken(lining, 0.5) : lining, HOLLOW),
      level ? within(mouth, level) : '',
      line(mouth, rim, 7),
      holding ? within(aboveNearRim, holding) + line(nearRim, rim, 7) : '',
    ),
  ].join('');
}

/** A vessel standing on the table. */
export function pot(glaze: string, profile: Profile, options: VesselOptions = {}): string {
  const widest = Math.max(...Object.values(profile));
  return shadow(profile[0] ?? widest, widest * 0.9, options.tilt) + vessel(glaze, profile, options);
}

/** A bowl raised on a ring of bare clay. */
export function footed(glaze: string, profile: Profile, options: VesselOptions = {}): string {
  const { tilt = 0.3 } = options;
  const radius = (profile[0] ?? 0) + 4;
  const foot = turnForm({ 0: radius, 40: radius + 3 }, tilt);
  return [
    shadow(radius, Math.max(...Object.values(profile)) * 0.75, tilt),
    paint(foot.outline, CLAY, ROUND, HOLLOW),
    place({ y: -24 }, vessel(glaze, profile, { ...options, tilt })),
  ].join('');
}

/** A pulled handle along a path. Draw it first, so that the pot hides its ends. */
export function handle(path: string, glaze: string, width = 30): string {
  return [
    line(path, darken(glaze, 0.2), width),
    place({ x: -width * 0.07, y: -width * 0.1 }, line(path, darken(glaze, 0.05), width * 0.68)),
    place({ x: -width * 0.1, y: -width * 0.18 }, line(path, LIGHT, width * 0.18, 0.25)),
  ].join('');
}

/** A domed lid and its knob, for a mouth at the given height. */
export function lid(
  glaze: string,
  radius: number,
  height: number,
  rise = 40,
  knob = glaze,
): string {
  const lip = trace`M${-radius} 0A${radius} ${radius * TILT} 0 0 0 ${radius} 0`;
  const dome = trace`${lip}C${radius} ${-rise * 1.33} ${-radius} ${-rise * 1.33} ${-radius} 0Z`;
  return place(
    { y: -height - 4 },
    place({ y: 5 }, line(lip, SHADOW, 8, 0.3)),
    line(lip, darken(glaze, 0.08), 9),
    paint(dome, glaze, BALL),
    shape(oval(12, 14 - rise, 38, 11), SOFT, 0.4),
    paint(oval(0, -rise - 6, 25, 22), knob, BALL),
  );
}

/** A saucer or plate lying on the table. */
export function saucer(glaze: string, radius: number, tilt = 0.24): string {
  const depth = radius * tilt;
  return [
    paint(oval(0, -3, radius * 0.97, depth), darken(glaze, 0.14), ROUND),
    shape(oval(0, -15, radius, depth), lighten(glaze, 0.32)),
    shape(oval(0, -15, radius - 7, depth - 4), glaze),
    shape(oval(0, -12, radius * 0.72, depth * 0.68), HOLLOW, 0.55),
  ].join('');
}
