import { eventually } from '../support/eventually.ts';
import type { Driver, Point } from './driver.ts';

const PATIENCE_MS = 30_000;
const DRAG_STEPS = 8;

/** An element, by a selector and the start of its text. */
export interface Target {
  css: string;
  text?: string;
  /** Whether it is in the Design page's frame. */
  onCanvas?: boolean;
}

/** The middle of an element, or why a pointer cannot reach it. It runs in the page, as text. */
const LOCATE = `({ css, text = '', onCanvas }) => {
  const frame = onCanvas ? document.querySelector('iframe') : null;
  const page = onCanvas ? frame?.contentDocument : document;
  const element = [...(page?.querySelectorAll(css) ?? [])].find(
    (each) => each.textContent.trim().startsWith(text) && each.getClientRects().length > 0,
  );
  if (!element) return 'is not there';
  if (element.matches(':disabled, [aria-disabled=true]')) return 'is disabled';
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const box = element.getBoundingClientRect();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (!element.contains(page.elementFromPoint(x, y))) return 'is covered';
  const outer = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const scale = frame ? outer.width / frame.offsetWidth : 1;
  return { x: Math.round(outer.x + x * scale), y: Math.round(outer.y + y * scale) };
}`;

/** What a person does in a browser. Each step waits until it can be done. */
export function userOf(driver: Driver) {
  /** Waits until the element is within reach and has stopped moving. */
  async function find(target: Target) {
    let last: unknown;
    await eventually(async () => {
      const before = JSON.stringify(last);
      last = await driver.evaluate(`(${LOCATE})(${JSON.stringify(target)})`);
      if (typeof last === 'string') throw new Error(`${JSON.stringify(target)} ${last}.`);
      if (JSON.stringify(last) !== before) throw new Error(`${JSON.stringify(target)} moves.`);
    }, PATIENCE_MS);
    return last as Point;
  }

  async function click(css: string, text?: string) {
    await driver.move(await find({ css, text }));
    await driver.press();
    await driver.release();
  }

  return {
    click,
    see: (css: string, text?: string) => find({ css, text }),

    texts: (css: string) =>
      driver.evaluate(
        `[...document.querySelectorAll(${JSON.stringify(css)})].map((each) => each.textContent)`,
      ) as Promise<string[]>,

    /** Types into empty fields, which are given by their selectors. */
    async fillIn(fields: Record<string, string>) {
      for (const [css, text] of Object.entries(fields)) {
        await click(css);
        await driver.type(text);
      }
    },

    /** Picks an option by typing it, since an open list is the system's and takes no input here. */
    async choose(css: string, option: string) {
      await find({ css });
      await driver.evaluate(`document.querySelector(${JSON.stringify(css)}).focus()`);
      await driver.type(option);
    },

    /** Presses on one thing and moves to another, and leaves the button held. */
    async dragOver(source: Target, target: Target) {
      const [to, from] = [await find(target), await find(source)];
      await driver.move(from);
      await driver.press();
      for (let step = 1; step <= DRAG_STEPS; step += 1) {
        const along = (axis: keyof Point) =>
          Math.round(from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS);
        await driver.move({ x: along('x'), y: along('y') });
      }
    },
  };
}
