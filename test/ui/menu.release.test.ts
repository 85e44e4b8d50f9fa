import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.ts';
import { button, DIRECTIONS, expectKeys, focused, kitPerFile, PHONE, touch } from './kit.ts';

const open = kitPerFile();
const item = (page: Page, name: string) =>
  page.getByRole('menu').getByText(name).filter({ visible: true });
const openMenus = (page: Page) => page.getByRole('menu').count();
const said = (page: Page) => page.locator('output').textContent();
const setClock = (page: Page, time: number) => page.evaluate(`Date.now = () => ${time}`);

async function expectInsideWindow(page: Page, count: number) {
  const { width, height } = page.viewportSize();
  const boxes = await Promise.all(
    (await page.getByRole('menu').all()).map((menu) => menu.boundingBox()),
  );
  const outside = boxes.filter(
    (box) => box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height,
  );
  expect({ count: boxes.length, outside }).toEqual({ count, outside: [] });
}

describe.each(DIRECTIONS)('$name', ({ base, forward, back, sign }) => {
  test('keys move through a menu and its submenus', async () => {
    const { page, noise } = await open(`${base}/kit`);
    await button(page, 'Actions').focus();
    await expectKeys(page, [
      ['Enter', 'Save'],
      ['ArrowUp', 'Send'],
      ['ArrowDown', 'Save'],
      ['End', 'Send'],
      ['ArrowUp', 'Éclair'],
      ['Home', 'Save'],
      [back, 'Save'],
      [forward, 'Save'],
      ['ArrowDown', 'Share'],
      [forward, 'Mail'],
      ['ArrowUp', 'Social'],
      ['Enter', 'Post'],
      [back, 'Social'],
      ['Space', 'Post'],
      ['Escape', 'Social'],
      ['Escape', 'Share'],
      ['Escape', 'Actions'],
      ['ArrowUp', 'Send'],
      ['Escape', 'Actions'],
      ['ArrowDown', 'Save'],
      ['ArrowDown', 'Share'],
      [forward, 'Mail'],
      ['Tab', 'Undo'],
    ]);
    expect(await openMenus(page)).toBe(0);
    expect(noise).toEqual([]);
  });

  test('Enter and Space choose an item, unless it is disabled', async () => {
    const { page, loads } = await open(`${base}/kit`);
    await button(page, 'Actions').focus();
    await expectKeys(page, [
      ['Space', 'Save'],
      ['Enter', 'Actions'],
    ]);
    expect(await said(page)).toBe('Save');
    await expectKeys(page, [
      ['Enter', 'Save'],
      ['ArrowDown', 'Share'],
      ['ArrowDown', 'Delete'],
      ['Enter', 'Delete'],
      ['Space', 'Delete'],
    ]);
    expect(await said(page)).toBe('Save');
    await expectKeys(page, [
      ['ArrowUp', 'Share'],
      ['Enter', 'Mail'],
      ['Space', 'Actions'],
    ]);
    expect(await said(page)).toBe('Mail');

    await expectKeys(page, [
      ['Enter', 'Save'],
      ['n', 'Newest'],
      ['Space', 'Actions'],
    ]);
    await page.waitForURL(`${base}/kit?sort=newest`);
    await expectKeys(page, [
      ['ArrowUp', 'Send'],
      ['ArrowUp', 'Éclair'],
      ['Enter', 'Actions'],
    ]);
    await page.waitForURL(`${base}/kit?sort=eclair`);
    expect(loads).toHaveLength(1);
  });

  test('typing finds an item: one letter cycles, several spell, a pause starts again', async () => {
    const { page } = await open(`${base}/kit`);
    await button(page, 'Actions').click();
    await setClock(page, 10_000);
    await expectKeys(page, [
      ['s', 'Share'],
      ['s', 'Send'],
      ['s', 'Save'],
    ]);
    await setClock(page, 11_001);
    await expectKeys(page, [
      ['S', 'Share'],
      ['e', 'Send'],
      ['x', 'Send'],
    ]);
    await setClock(page, 12_002);
    await expectKeys(page, [['e', 'Éclair']]);
  });

  test('a submenu opens under the pointer, on the side that reading goes to', async () => {
    const { page } = await open(`${base}/kit`);
    await button(page, 'Actions').click();
    await item(page, 'Share').hover();
    await item(page, 'Mail').waitFor();
    const [share, mail] = await Promise.all(
      ['Share', 'Mail'].map((name) => item(page, name).boundingBox()),
    );
    expect(Math.sign(mail.x - share.x)).toBe(sign);
    expect(Math.abs(mail.y - share.y)).toBeLessThan(2);
    await item(page, 'Newest').hover();
    await eventually(async () => expect(await openMenus(page)).toBe(1));
    await button(page, 'Actions').click();
    expect(await openMenus(page)).toBe(0);
  });

  test('a context menu opens by key and by right click, and gives the focus back', async () => {
    const { page } = await open(`${base}/kit`);
    await button(page, 'Mug').focus();
    await expectKeys(page, [
      ['Shift+F10', 'Save'],
      ['Escape', 'Mug'],
      ['ContextMenu', 'Save'],
      ['ArrowDown', 'Share'],
      [forward, 'Mail'],
      ['Enter', 'Mug'],
    ]);
    expect([await said(page), await openMenus(page)]).toEqual(['Mail', 0]);
    await button(page, 'Mug').click({ button: 'right' });
    expect(await focused(page)).toBe('Save');
    await expectInsideWindow(page, 1);
    await page.getByRole('heading').click();
    expect(await openMenus(page)).toBe(0);
  });

  test('menus stay inside a small window', async () => {
    const { page, visit } = await open(`${base}/kit`, { viewport: { width: 320, height: 420 } });
    await button(page, 'More').click();
    await item(page, 'Share').click();
    await item(page, 'Social').click();
    await expectInsideWindow(page, 3);
    await visit(`${base}/sorter`);
    await button(page, 'Sort').click();
    await expectInsideWindow(page, 1);
  });
});

test('press-and-hold opens a context menu and clicks nothing, and a tap opens none', async () => {
  const { page, visit } = await open(null, PHONE);
  await page.clock.install();
  await visit('/kit');
  const finger = await touch(button(page, 'Mug'));
  await page.getByRole('menu', { name: 'Mug actions' }).waitFor();
  await finger.lift();
  await expectInsideWindow(page, 1);
  expect(await said(page)).toBe('');
  await page.getByRole('heading').tap();
  await button(page, 'Mug').tap();
  await page.clock.runFor(10_000);
  expect([await said(page), await openMenus(page)]).toEqual(['Clicked', 0]);
});

test.each([true, false])(
  'links and submit items work with JavaScript %s',
  async (javaScriptEnabled) => {
    const { page } = await open('/kit', { javaScriptEnabled });
    await button(page, 'Actions').click();
    expect(await page.getByRole('menuitemradio', { checked: true }).textContent()).toBe('Newest');
    await item(page, 'Éclair').click();
    await page.waitForURL('/kit?sort=eclair');
    await button(page, 'Actions').click();
    await item(page, 'Send').click();
    await page.waitForURL('/kit?drink=Tea&extra=Milk');
  },
);

test('a screen reader is told whether a menu is open', async () => {
  const { page } = await open('/kit');
  const session = await page.context().newCDPSession(page);
  async function expanded() {
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    return nodes
      .filter(({ properties }) =>
        properties?.some(({ name, value }) => name === 'expanded' && value.value),
      )
      .map(({ name }) => name.value);
  }
  expect(await expanded()).toEqual([]);
  await button(page, 'Actions').press('ArrowDown');
  await expectKeys(page, [
    ['s', 'Share'],
    ['ArrowRight', 'Mail'],
  ]);
  expect((await expanded()).toSorted((a, b) => a.localeCompare(b))).toEqual(['Actions', 'Share']);
});
