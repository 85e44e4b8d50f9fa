import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { shared } from './shared.ts';

export interface Tab {
  page: Page;
  /** What the console and uncaught errors have said. */
  noise: string[];
  /** The URLs of the documents that were loaded. One means that nothing reloaded. */
  loads: string[];
  /** Opens a URL, and waits until the page has hydrated. */
  visit: (url: string) => Promise<void>;
}

/** Connects to the run's Chromium. Closing the connection closes the tabs that it opened. */
export const connectToChromium = async () => chromium.connect(await shared('chromium'));

/** Gives the tests of one file a way to open tabs. Each tab has cookies of its own. */
export function browserPerFile() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await connectToChromium();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());

  return async function openTab(baseURL: string, options: BrowserContextOptions = {}) {
    const viewport = { width: 1280, height: 800 };
    const context = await browser.newContext({ baseURL, viewport, ...options });
    context.setDefaultTimeout(15_000);
    return watch(await context.newPage());
  };
}

export function watch(page: Page): Tab {
  const noise: string[] = [];
  const loads: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) noise.push(message.text());
  });
  page.on('pageerror', (error) => noise.push(String(error)));
  page.on('request', (request) => {
    if (request.isNavigationRequest() && !request.redirectedFrom()) loads.push(request.url());
  });
  return {
    page,
    noise,
    loads,
    async visit(url) {
      await page.goto(url);
      await hydrated(page);
    },
  };
}

export async function hydrated(page: Page) {
  await page.locator('[data-hydrated]').waitFor({ state: 'attached' });
}

export const heading = (page: Page, name: string) =>
  page.getByRole('heading', { level: 1, name, exact: true });

/** Holds back the requests that match, until `release` is called. */
export async function holdRequests(page: Page, url: RegExp) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    await released;
    await route.fallback();
  });
  return { release: () => release() };
}
