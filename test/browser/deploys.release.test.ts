import type { Page } from 'playwright-core';
import { heading, hydrated } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import { MUG, sharedReferenceStore } from '../support/reference-store.ts';

const store = sharedReferenceStore();

const menuLink = (page: Page, name: string) => page.getByRole('banner').getByRole('link', { name });
describe('after a deploy', () => {
  async function loseChunk(page: Page, chunk: RegExp, isGone = () => true) {
    await page.route(chunk, (route) =>
      isGone() ? route.fulfill({ status: 404 }) : route.fallback(),
    );
  }

  test('a tab that asks for a chunk that is gone recovers with one reload', async () => {
    const { page, visit, loads } = await store.openTab();
    await visit('/');
    await loseChunk(page, /product-name-.*\.js/, () => loads.length === 1);
    await page.locator(`.ProductCard[href="${MUG}"]`).click();
    await heading(page, 'Morning Mug').waitFor();
    await hydrated(page);
    expect(loads).toEqual([`${store.url()}/`, store.url() + MUG]);
  });

  test('a chunk that stays gone cannot cause a loop, and the page still sells', async () => {
    const { page, loads } = await store.openTab();
    await loseChunk(page, /buy-box-.*\.js/);
    await page.goto(MUG, { waitUntil: 'commit' });
    await eventually(() => expect(loads).toHaveLength(2));
    await page.waitForLoadState('networkidle');
    expect(loads).toHaveLength(2);

    await page.getByRole('button', { name: 'Add to cart' }).click();
    await page.getByRole('link', { name: 'Cart (1)' }).waitFor();
  });

  test("a form whose action's code is gone is posted to the server instead", async () => {
    const { page, visit } = await store.openTab();
    await visit(MUG);
    await loseChunk(page, /add-items-to-cart-.*\.js/);
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await page.getByRole('link', { name: 'Cart (1)' }).waitFor();
    await hydrated(page);
    expect(page.url()).toBe(store.url() + MUG);
  });

  test('a tab with older code than the server has loads the next page whole', async () => {
    const { page, visit, loads } = await store.openTab();
    await visit('/');
    await page.route(/\/pages\?/, async (route) => {
      const json = await (await route.fetch()).json();
      await route.fulfill({ json: { ...json, found: { ...json.found, buildId: 'newer' } } });
    });
    await menuLink(page, 'Kitchen').click();
    await heading(page, 'Kitchen').waitFor();
    expect(loads).toHaveLength(2);
  });
});
