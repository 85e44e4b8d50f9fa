export type Point = readonly [x: number, y: number];
export type Attributes = Record<string, string | number>;

const round = (value: number, places: number) => String(Number(value.toFixed(places)));

/** A template tag for path data. It rounds every number, which halves the size of a picture. */
export function trace(text: TemplateStringsArray, ...values: (number | string | Point)[]): string {
  const printed = values.map((value) =>
    typeof value === 'string'
      ? value
      : [value]
          .flat()
          .map((number) => round(number, 1))
          .join(' '),
  );
  return String.raw(text, ...printed);
}

/** One SVG element. Nothing is escaped, because every value comes from this folder. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const printed = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? round(value, 2) : value}"`)
    .join('');
  return children.length
    ? `<${name}${printed}>${children.join('')}</${name}>`
    : `<${name}${printed}/>`;
}

/** A filled path. */
export function shape(d: string, fill: string, opacity = 1): string {
  return element('path', { d, fill, ...(opacity < 1 && { opacity }) });
}

/** A stroked path. */
export function line(d: string, stroke: string, width: number, opacity = 1): string {
  return element('path', { d, stroke, 'stroke-width': width, ...(opacity < 1 && { opacity }) });
}

/** Path data for an ellipse, so that it can be filled, stroked or clipped to like any outline. */
export function oval(x: number, y: number, rx: number, ry = rx): string {
  return trace`M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0Z`;
}

/** Path data for a rectangle with rounded corners. */
export function box(x: number, y: number, width: number, height: number, r = 0): string {
  const across = width - 2 * r;
  const down = height - 2 * r;
  return [
    trace`M${x + r} ${y}h${across}q${r} 0 ${r} ${r}v${down}q0 ${r} ${-r} ${r}`,
    trace`h${-across}q${-r} 0 ${-r} ${-r}v${-down}q0 ${-r} ${r} ${-r}Z`,
  ].join('');
}

/** The point a fraction of the way from one point to another. */
export function between([x1, y1]: Point, [x2, y2]: Point, fraction: number): Point {
  return [x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction];
}

/** Path data that runs smoothly from the first point to the last. It needs an `M` or `L` first. */
export function curve(points: Point[]): string {
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (index === 0) return trace`${point}`;
      return next ? trace`Q${point} ${between(point, next, 0.5)}` : trace`L${point}`;
    })
    .join('');
}

/** `count` things, each made from its index. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** `count` pieces of markup or path data, joined. */
export function repeat(count: number, make: (index: number) => string): string {
  return times(count, make).join('');
}

/** Moves, scales and turns (in degrees) a part of a drawing. */
export function place({ x = 0, y = 0, scale = 1, turn = 0 }, ...parts: string[]): string {
  const transform = [
    trace`translate(${x} ${y})`,
    scale === 1 ? '' : `scale(${round(scale, 2)})`,
    turn === 0 ? '' : trace`rotate(${turn})`,
  ].join('');
  return element('g', { transform }, ...parts);
}

function hash(text: string): string {
  let sum = 7;
  for (const character of text) sum = (sum * 31 + character.charCodeAt(0)) >>> 0;
  return sum.toString(36);
}

/** Fills an outline with each paint in turn. The outline is written once, however many coats. */
export function paint(outline: string, ...coats: string[]): string {
  const id = `s${hash(outline)}`;
  const uses = coats.map((fill) => element('use', { href: `#${id}`, fill }));
  return element('defs', {}, element('path', { id, d: outline })) + uses.join('');
}

/** Shows only what falls inside an outline. */
export function within(outline: string, ...parts: string[]): string {
  const id = `c${hash(outline)}`;
  const mask = element('clipPath', { id }, element('use', { href: `#s${hash(outline)}` }));
  const clipped = element('g', { 'clip-path': `url(#${id})` }, ...parts);
  return paint(outline) + element('defs', {}, mask) + clipped;
}

/** Gathers the definitions that `paint` and `within` left in place, so that each id is unique. */
export function hoistDefinitions(markup: string): { definitions: string[]; body: string } {
  const definitions = new Set<string>();
  const body = markup.replace(/<defs>(.*?)<\/defs>/g, (_, definition: string) => {
    definitions.add(definition);
    return '';
  });
  return { definitions: [...definitions], body };
}
