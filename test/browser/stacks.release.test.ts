import type { Page } from 'playwright-core';
import { axeFindings } from '../support/axe.ts';
import { browserPerFile } from '../support/browser.ts';
import { fixtureStorePerFile } from '../support/fixture-store.ts';
import { pageAsset } from '../support/workspace.ts';

const text = (words: string) => ({ component: 'RichText', config: { html: `<p>${words}</p>` } });
const step = (name: string, ...components: unknown[]) => ({ name, components });
const stack = (component: string, config: object, ...layout: object[]) => ({
  component,
  config,
  layout,
});
const slot = (device: string) => ({
  when: { devices: [device] },
  components: [text(`On a ${device}`)],
});

const tabs = stack('Tab', {}, step('Care', text('Wash by hand')), step('Size', text('300 ml')), {
  ...step('More', 'CollectionTiles'),
  deferred: true,
});

// Five levels: Container, Progress Tracker, Tab, Accordion and Popup.
const popup = stack(
  'Popup',
  { buttonText: 'Open the guide' },
  step('Guide', text('In the popup'), 'ProductCarousel'),
);
const accordion = stack(
  'Accordion',
  { firstOpen: true },
  step('First', popup, 'WholeKit'),
  step('Second', text('Folded away')),
);
const tracker = stack(
  'ProgressTracker',
  {},
  step('Look', stack('Tab', {}, step('Inner', accordion))),
  step('Decide', text('The second step')),
);
const deep = stack('Container', {}, { components: [tracker] });

const slots = stack('Container', {}, slot('phone'), slot('tablet'), slot('desktop'));

const openTab = browserPerFile();
const shop = fixtureStorePerFile({
  pages: {
    deep: pageAsset('/deep', ['PageHeading', deep]),
    twins: pageAsset('/twins', [slots, 'tabs', 'tabs', 'WholeKit', 'WholeKit', 'AccountMenu']),
  },
  prepare: async ({ write }) => write('assets/components/tabs.json', tabs),
});

const selectedTabs = (page: Page) => page.getByRole('tab', { selected: true }).allInnerTexts();

test.each(['/deep', '/ar/deep'])(
  '%s, with every stack and the whole kit, hydrates cleanly',
  async (address) => {
    const { page, visit, noise } = await openTab(shop.url);
    await visit(address);
    expect(await axeFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Open the guide' }).click();
    await page.getByRole('dialog').locator('.ProductCard').first().waitFor();
    await page.keyboard.press('Escape');

    await page.getByText('Second', { exact: true }).click();
    await page.getByText('Folded away').waitFor();
    await page.locator('.ProgressTracker__buttons a').click();
    await page.getByText('The second step').waitFor();
    await page.goBack();
    await page.getByRole('button', { name: 'Open the guide' }).waitFor();
    const complaints = shop.process().output.stdout.match(/"level":"(warn|error)".*/g);
    expect([noise, complaints]).toEqual([[], [expect.stringContaining('No e-mail is sent')]]);
  },
);

test("closed content is in the server's HTML; deferred content and its code are not", async () => {
  const markup = async (address: string) =>
    (await (await fetch(shop.url + address)).text()).replace(/<script id.*/s, '');
  expect(await markup('/deep')).toContain('Folded away');
  expect(await markup('/deep')).not.toMatch(/In the popup|product-carousel/);
  expect(await markup('/twins')).toContain('300 ml');
  expect(await markup('/twins')).not.toMatch(/CollectionTiles|collection-tiles/);
});

test.each([
  ['/twins', 'ArrowRight', 'ArrowLeft'],
  ['/ar/twins', 'ArrowLeft', 'ArrowRight'],
])(
  'on %s tabs follow the keys, and twins share no state and no id',
  async (address, forward, back) => {
    const { page, visit } = await openTab(shop.url);
    await visit(address);
    await page.getByRole('tab').first().focus();
    for (const [key, expected] of [
      [forward, 'Size'],
      ['Home', 'Care'],
      [back, 'More'],
      [forward, 'Care'],
      ['End', 'More'],
    ]) {
      await page.keyboard.press(key);
      expect(await selectedTabs(page)).toEqual([expected, 'Care']);
    }
    await page.locator('.CollectionTiles li').first().waitFor();
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
  },
);

test('with JavaScript off, device slots and closed tabs already show rightly', async () => {
  const { page } = await openTab(shop.url, { javaScriptEnabled: false });
  await page.goto('/twins');
  for (const [width, device] of [
    [767, 'phone'],
    [768, 'tablet'],
    [1024, 'desktop'],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.getByText(/^On a/).filter({ visible: true }).allInnerTexts()).toEqual([
      `On a ${device}`,
    ]);
  }
  expect(await page.getByText('300 ml').first().isVisible()).toBe(true);
});
