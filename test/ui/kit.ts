import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { connectToChromium, watch, type Tab } from '../support/browser.ts';
import { shared } from '../support/shared.ts';

export const DIRECTIONS = [
  { name: 'left to right', base: '', forward: 'ArrowRight', back: 'ArrowLeft', sign: 1 },
  { name: 'right to left', base: '/ar', forward: 'ArrowLeft', back: 'ArrowRight', sign: -1 },
];

export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

/**
 * Gives a function that opens a page of the kit's fixture. A new tab is
 * slow, so tests that ask for the same options share one. A null URL gets an unused tab.
 */
export function kitPerFile() {
  const tabs = new Map<string, Tab>();
  let browser: Browser;
  let baseURL: string;
  beforeAll(async () => {
    [baseURL, browser] = await Promise.all([shared('fixtureStore'), connectToChromium()]);
  }, 120_000);
  afterAll(() => browser.close());

  async function openTab(options: BrowserContextOptions) {
    const page = await browser.newPage({
      baseURL,
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(15_000);
    return watch(page);
  }

  return async function open(url: string | null, options: BrowserContextOptions = {}) {
    if (url === null) return openTab(options);
    const key = JSON.stringify(options);
    const tab = tabs.get(key) ?? (await openTab(options));
    tabs.set(key, tab);
    tab.loads.length = 0;
    await tab.page.mouse.move(0, 0);
    await (options.javaScriptEnabled === false ? tab.page.goto(url) : tab.visit(url));
    return tab;
  };
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

export const focused = (page: Page) =>
  page.evaluate(() => {
    const element = document.activeElement;
    return element.ariaLabel ?? (element.closest('label') ?? element).textContent;
  });

/** Presses each key in turn, and expects the focus to be on what is named beside it. */
export async function expectKeys(page: Page, steps: [key: string, focus: string][]) {
  const seen = [];
  for (const [key] of steps) {
    await page.keyboard.press(key);
    seen.push([key, await focused(page)]);
  }
  expect(seen).toEqual(steps);
}

/** Puts a finger on the middle of an element. Its events carry the times that a hand's would. */
export async function touch(target: Locator) {
  await target.scrollIntoViewIfNeeded();
  const box = await target.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const session = await target.page().context().newCDPSession(target.page());
  let timestamp = Date.now() / 1000 - 1;
  const send = (type, touchPoints, afterSeconds: number) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: (timestamp += afterSeconds),
    });

  await send('touchStart', [{ x, y }], 0);
  return {
    async drag(dx: number, dy: number) {
      for (const part of [0.2, 0.4, 0.6, 0.8, 1]) {
        await send('touchMove', [{ x: x + dx * part, y: y + dy * part }], 0.05);
      }
    },
    /** After a rest, so that it does not fling. */
    lift: () => send('touchEnd', [], 0.5),
  };
}

export async function swipe(target: Locator, dx: number, dy = 0) {
  const finger = await touch(target);
  await finger.drag(dx, dy);
  await finger.lift();
}
