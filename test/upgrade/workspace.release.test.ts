// A workspace that was written against the first release works, unchanged, on this one.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { browserPerFile, heading } from '../support/browser.ts';
import { awning, mustRunAwning, serve, type RunningShop } from '../support/cli.ts';
import { button, drawerItem, setUpOwner } from '../support/design-page.ts';
import { eventually } from '../support/eventually.ts';
import { oldWorkspace } from './old-workspace.ts';

jest.setTimeout(180_000);

const workspace = oldWorkspace();
const cwd = workspace.root;

test('awning check finds no problem', async () => {
  const { stdout } = await awning(['check', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, problems: [] });
});

test('its own tests pass, and its back end keeps the contract', async () => {
  const { stdout, stderr } = await workspace.run('jest', '--json', '--runInBand');
  expect(stderr).not.toContain('FAIL');
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ success: true, numPassedTestSuites: 11 });
  // The contract may gain tests, but none that passed with the release may turn into a to-do.
  expect(report.numPassedTests).toBeGreaterThanOrEqual(41);
});

describe('built and served', () => {
  const openTab = browserPerFile();
  let shop: RunningShop;

  beforeAll(async () => {
    await mustRunAwning(['build'], { cwd });
    shop = await serve('start', { cwd });
  });
  afterAll(() => shop?.stop());

  test('every public page of its assets renders, with no widget failing', async () => {
    const folder = path.join(cwd, 'assets/pages');
    const pages = readdirSync(folder)
      .map((file) => JSON.parse(readFileSync(path.join(folder, file), 'utf8')))
      .filter(({ shortName }) => ['home', 'article'].includes(shortName));
    const addresses = pages.map(({ address }) => address);
    expect(addresses).toEqual(expect.arrayContaining(['/', '/shelf', '/steps', '/newsletter']));

    for (const address of [...addresses, '/de/tools/category/tools', '/rake/product/rake']) {
      const response = await fetch(shop.url + address);
      const hasFailure = (await response.text()).includes('class="WidgetFailure"');
      expect([address, response.status, hasFailure]).toEqual([address, 200, false]);
    }
  });

  test('a shopper buys from its own back end, with no reload and a clean console', async () => {
    const { page, visit, noise, loads } = await openTab(shop.url);
    await visit('/tools/category/tools');
    await page.getByRole('link', { name: 'Rake' }).click();
    await heading(page, 'Rake').waitFor();
    await page.getByText('Large', { exact: true }).click();
    await button(page, 'Add to cart').click();
    await page.getByRole('link', { name: 'View cart' }).click();
    await page.getByRole('link', { name: 'Check out' }).click();

    await page.getByLabel('Country').selectOption('DE');
    for (const [label, value] of Object.entries({
      'E-mail': 'shopper@example.com',
      'First name': 'Test',
      'Last name': 'Shopper',
      'Street address': 'Beispielweg 1',
      'Postal code': '10115',
      City: 'Berlin',
    })) {
      await page.getByRole('main').getByLabel(label, { exact: true }).fill(value);
    }
    await button(page, 'Continue to shipping').click();
    await button(page, 'Continue to payment').click();
    await button(page, 'Review the order').click();
    await page.getByRole('button', { name: 'Place order' }).click();

    await heading(page, 'Thank you for your order').waitFor();
    expect(new URL(page.url()).searchParams.get('id')).toBe('GARDEN-1');
    expect(await page.locator('.OrderSummary dl > div').allTextContents()).toEqual([
      'Subtotal$26.00',
      'Shipping$4.00',
      'Tax$0.00',
      'Total$30.00',
    ]);
    expect([noise, loads.length]).toEqual([[], 1]);
  });

  test("the pack's widget shows, with its site setting, its picture and its theme", async () => {
    const { page, visit, noise } = await openTab(shop.url);
    await visit('/contact');
    const notice = page.locator('.BadgesNotice', { hasText: 'Hello from Badges' });
    await notice.locator('img').evaluate((star: HTMLImageElement) => star.decode());
    const background = await notice.evaluate((node) => getComputedStyle(node).backgroundColor);
    expect(background).toMatch(/^rgb\(/);
    expect(noise).toEqual([]);
  });

  test("a generated widget's fetcher, action and endpoint run, and so does a subscriber", async () => {
    const { page, visit, noise } = await openTab(shop.url);
    await visit('/staff-picks');
    await page.getByRole('heading', { name: '3 of 7 products' }).waitFor();
    await button(page, 'Show more').click();
    await page.getByRole('heading', { name: '6 of 7 products' }).waitFor();
    await page.getByRole('main').getByRole('link', { name: 'Rake' }).click();
    await eventually(async () => {
      const logged = await page.evaluate(() => sessionStorage.getItem('logPageViews'));
      expect(logged).toBe('/rake/product/rake');
    });
    expect(noise).toEqual([]);
  });

  test("the Design page shows its pages, and offers its widgets and the pack's", async () => {
    const { page } = await openTab(shop.url, { viewport: { width: 1500, height: 950 } });
    await setUpOwner(page, shop);
    await page.goto('/design?page=contact');
    await page.frameLocator('iframe').getByText('Hello from Badges').waitFor();
    for (const name of ['Staff picks', 'Shelf', 'Badges notice'])
      expect([name, await drawerItem(page, name).count()]).toEqual([name, 1]);
  });
});
