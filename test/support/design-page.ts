import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { browserPerFile } from './browser.ts';
import type { RunningShop } from './cli.ts';
import { eventually } from './eventually.ts';
import { fixtureStorePerFile, type FixtureStoreSetup } from './fixture-store.ts';
import { httpClient } from './http.ts';

export const OWNER = {
  name: 'Owner',
  email: 'owner@example.com',
  password: 'a long enough password',
};

/** The link that a shop with no owner prints. */
export async function setupLinkOf(shop: RunningShop) {
  await eventually(() => expect(shop.output.stdout).toContain('?setup='));
  return /http\S+setup=\S+/.exec(shop.output.stdout)?.[0] ?? '';
}

/** Follows that link, and ends on the Design page. */
export async function setUpOwner(page: Page, shop: RunningShop) {
  await page.goto(await setupLinkOf(shop));
  await page.getByLabel('Your name').fill(OWNER.name);
  await page.getByLabel('E-mail').fill(OWNER.email);
  await page.getByLabel('Password').fill(OWNER.password);
  await page.getByRole('button', { name: 'Create account' }).click();
  await page.getByRole('tree').waitFor();
}

/** The same without a browser. It gives the session's cookie, which saves each tab a sign-in. */
export async function ownerCookieOf(shop: RunningShop) {
  const token = new URL(await setupLinkOf(shop)).searchParams.get('setup');
  const { headers } = await httpClient(shop.url).sendJson('POST', '/design/setup', {
    ...OWNER,
    token,
  });
  const [name, value] = headers.getSetCookie()[0].split(/[=;]/);
  return { name, value, url: shop.url };
}

/** Serves the fixture store with these pages, and gives a way to open its Design page. */
export function designPagePerFile(
  pages: FixtureStoreSetup['pages'] = {},
  prepare?: FixtureStoreSetup['prepare'],
) {
  const shop = fixtureStorePerFile({ pages, prepare });
  const openTab = browserPerFile();
  let session: Awaited<ReturnType<typeof ownerCookieOf>>;
  beforeAll(async () => {
    session = await ownerCookieOf(shop.process());
  });

  return {
    url: () => shop.url,
    /** What a new visitor gets from the server. */
    html: async (address: string) =>
      (await (await fetch(shop.url + address)).text()).replace(/<script id.*/s, ''),
    async open(pageName: string, options: BrowserContextOptions = {}) {
      const tab = await openTab(shop.url, { viewport: { width: 1500, height: 950 }, ...options });
      await tab.page.context().addCookies([session]);
      await tab.page.goto(`/design?page=${pageName}`);
      const canvas = tab.page.frameLocator('iframe');
      await canvas.locator('main [data-region]').first().waitFor();
      return { ...tab, canvas };
    },
  };
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const drawerItem = (page: Page, name: string) =>
  page
    .getByRole('region', { name: 'Widgets', exact: true })
    .getByRole('button', { name, exact: true });

/** The outline's rows, indented by their level. */
export const outline = (page: Page) =>
  page
    .getByRole('treeitem')
    .evaluateAll((rows) =>
      rows.map((row) => ' '.repeat(Number(row.ariaLevel) - 1) + row.textContent),
    );

/** A point of an element, as a share of its height. */
export async function pointOf(target: Locator, down = 0.5) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height * down };
}

/** Presses on one thing and moves to another, and leaves the button held. */
export async function dragOver(page: Page, source: Locator, target: Locator, down?: number) {
  await source.hover();
  await page.mouse.down();
  const { x, y } = await pointOf(target, down);
  await page.mouse.move(x, y, { steps: 4 });
}

export async function dragTo(page: Page, source: Locator, target: Locator, down?: number) {
  await dragOver(page, source, target, down);
  await page.mouse.up();
}

export const saved = (page: Page) => page.locator('.save-status[data-status="saved"]').waitFor();

export async function publish(page: Page) {
  await button(page, 'Publish').click();
  await button(page, 'Publish now').click();
  await page.getByText('Published.', { exact: true }).waitFor();
}
