import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { MUG } from '../support/reference-store.ts';
import { button, DIRECTIONS, expectKeys, kitPerFile, PHONE } from './kit.ts';

const open = kitPerFile();
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const posted = (page: Page) =>
  page.locator('#order').evaluate((form) => [...new FormData(form).values()]);

async function violations(page: Page) {
  await page.evaluate(AXE);
  const results = await page.evaluate(() => window.axe.run());
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

describe.each(DIRECTIONS)('$name', ({ base, forward, back }) => {
  test('a toolbar is one tab stop over buttons, buttonsets and menu buttons', async () => {
    const { page } = await open(`${base}/kit`);
    await button(page, 'Actions').focus();
    await expectKeys(page, [
      ['Tab', 'Undo'],
      [forward, 'Grid'],
      [forward, 'List'],
      ['Space', 'List'],
      [forward, 'More'],
      [forward, 'Undo'],
      [back, 'More'],
      ['ArrowDown', 'Save'],
      [forward, 'Save'],
      ['Escape', 'More'],
      ['Home', 'Undo'],
      ['End', 'More'],
      ['Tab', 'Tea'],
      ['Shift+Tab', 'More'],
      ['Enter', 'Save'],
      ['Tab', 'Tea'],
      ['Shift+Tab', 'More'],
      ['Shift+Tab', 'Actions'],
    ]);
    expect(await page.getByRole('radio', { name: 'List' }).isChecked()).toBe(true);

    // The tab stop moves on from a button that becomes disabled.
    await button(page, 'Undo').click();
    await button(page, 'Actions').focus();
    await expectKeys(page, [['Tab', 'List']]);
  });

  test('in a buttonset the arrows move, and Enter and Space choose', async () => {
    const { page, loads } = await open(`${base}/kit`);
    await button(page, 'More').focus();
    await expectKeys(page, [
      ['Tab', 'Tea'],
      [forward, 'Lemonade'],
      [forward, 'Coffee'],
      [back, 'Lemonade'],
      ['Home', 'Coffee'],
      ['Tab', 'Milk'],
      [back, 'Ice'],
      [forward, 'Milk'],
      [forward, 'Sugar'],
      ['Shift+Tab', 'Tea'],
    ]);
    expect(await posted(page)).toEqual(['Tea', 'Milk']);
    await expectKeys(page, [
      [back, 'Coffee'],
      ['Enter', 'Coffee'],
      ['Tab', 'Sugar'],
      ['Enter', 'Sugar'],
    ]);
    expect(await posted(page)).toEqual(['Coffee', 'Milk', 'Sugar']);
    await expectKeys(page, [
      [back, 'Milk'],
      ['Space', 'Milk'],
      ['Shift+Tab', 'Coffee'],
      ['End', 'Lemonade'],
      ['Space', 'Lemonade'],
    ]);
    expect(await posted(page)).toEqual(['Lemonade', 'Sugar']);
    expect(loads).toHaveLength(1);
  });

  test('axe finds nothing in the kit, with menus open or shut, or on a product page', async () => {
    const { page, visit, noise } = await open(`${base}/kit`, base ? PHONE : {});
    expect(await violations(page)).toEqual([]);
    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: 'Share' }).click();
    expect(await violations(page)).toEqual([]);
    await visit(base + MUG);
    expect(await violations(page)).toEqual([]);
    expect(noise).toEqual([]);
  });
});

test('with JavaScript off, buttonsets are fields of their form', async () => {
  const { page } = await open('/kit', { javaScriptEnabled: false });
  await page.getByRole('radio', { name: 'Coffee' }).check();
  await page.getByRole('checkbox', { name: 'Ice' }).check();
  expect(await posted(page)).toEqual(['Coffee', 'Milk', 'Ice']);
});

test("widths can be equal, and a toolbar's chroming yields to a button's own", async () => {
  const { page } = await open('/kit');
  const widths = await page
    .locator('[aria-label=Drink] label')
    .evaluateAll((all) => all.map((each) => each.offsetWidth));
  expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
  const edge = (name: string) =>
    button(page, name).evaluate((each) => getComputedStyle(each).borderColor);
  expect(await edge('Undo')).toBe('rgba(0, 0, 0, 0)');
  expect(await edge('More')).not.toBe('rgba(0, 0, 0, 0)');
});

test('choosing a variant by key keeps the focus, and loads no page', async () => {
  const { page, loads } = await open(MUG);
  await button(page, 'Ink').focus();
  await expectKeys(page, [['Enter', 'Ink']]);
  await page.locator('.ProductOptions p', { hasText: 'Ink' }).waitFor();
  await page.keyboard.press('Tab');
  await expectKeys(page, [
    ['End', 'Large'],
    ['Space', 'Large'],
    ['Shift+Tab', 'Ink'],
  ]);
  await page.locator('.ProductOptions p', { hasText: 'Large' }).waitFor();
  expect(loads).toHaveLength(1);
});

test('a page loads only the parts of the kit that it uses', async () => {
  const { page, visit } = await open(null);
  const files: Promise<string>[] = [];
  page.on('response', (response) => {
    if (/\.(js|css)$/.test(response.url())) files.push(response.text());
  });
  await visit('/sorter');
  // Widgets that are in sight fetch their code after the page has hydrated.
  await page.waitForLoadState('networkidle');
  page.removeAllListeners('response');
  const code = (await Promise.all(files)).join();
  const names = ['Menu__item', 'Buttonset--', 'FilmStrip__', 'popover:"manual"', 'Field__problem"'];
  expect(names.filter((name) => code.replaceAll('`', '"').includes(name))).toEqual(['Menu__item']);
});
