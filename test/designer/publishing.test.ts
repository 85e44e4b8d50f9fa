import type { Page } from 'playwright-core';
import { axeFindings } from '../support/axe.ts';
import {
  button,
  designPagePerFile,
  dragTo,
  drawerItem,
  outline,
  saved,
} from '../support/design-page.ts';
import { eventually } from '../support/eventually.ts';
import { pageAsset } from '../support/workspace.ts';

const banner = { component: 'Banner', config: { heading: 'At first' } };
const design = designPagePerFile(
  Object.fromEntries(
    ['offline', 'both', 'moving'].map((name) => [name, pageAsset(`/${name}`, [banner])]),
  ),
);

const SECOND_TAB = /role="tabpanel"[^>]*data-name="Second".*?Spring sale/s;
const heading = (page: Page) => page.getByLabel('Heading', { exact: true });

async function publish(page: Page) {
  await button(page, 'Publish').click();
  await button(page, 'Publish now').click();
  await page.getByText('Published.', { exact: true }).waitFor();
}

test('by mouse: a container, tabs in it and a banner in the second are published and restored', async () => {
  const { page, canvas, noise } = await design.open('home');
  await dragTo(page, drawerItem(page, 'Container'), canvas.locator('.Hero'), 0.1);
  await dragTo(page, drawerItem(page, 'Tabs'), canvas.locator('[data-region]:empty').first());
  await canvas.getByRole('tab', { name: 'Second' }).click();
  await dragTo(page, drawerItem(page, 'Banner'), canvas.getByRole('tabpanel', { name: 'Second' }));
  await heading(page).fill('Spring sale');
  await canvas.getByRole('heading', { name: 'Spring sale' }).waitFor();
  await saved(page);
  expect(await design.html('/')).not.toContain('Spring sale');

  await publish(page);
  expect(await design.html('/')).toMatch(SECOND_TAB);
  await button(page, 'History').click();
  await button(page, 'Restore the version before').first().click();
  await canvas.getByRole('tablist').waitFor({ state: 'detached' });
  expect(await design.html('/')).not.toContain('Spring sale');
  expect(noise).toEqual([]);
});

test('by keyboard alone: the same', async () => {
  const { page, canvas } = await design.open('home');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(name: string, key = 'Tab') {
    const isThere = (wanted) =>
      [document.activeElement, document.activeElement.labels?.[0]].some(
        (each) => each?.textContent.trim() === wanted,
      );
    for (let count = 0; count < 80 && !(await page.evaluate(isThere, name)); count++)
      await press(key);
    expect(await page.evaluate(isThere, name)).toBe(true);
  }

  await tabTo('Container');
  await press('Enter', 'Enter');
  await tabTo('Tabs');
  await press('Enter', 'Enter');
  await tabTo('Banner');
  await press('Enter', 'ArrowDown');
  await page.getByText('in Tabs, Second').waitFor();
  await press('Enter');
  await tabTo('Heading');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('Spring sale');
  await canvas.getByRole('heading', { name: 'Spring sale' }).waitFor();

  await tabTo('Publish', 'Shift+Tab');
  await press('Enter');
  await button(page, 'Publish now').waitFor();
  await press('Enter');
  await page.getByText('Published.', { exact: true }).waitFor();
  expect(await design.html('/')).toMatch(SECOND_TAB);

  await tabTo('History', 'Shift+Tab');
  await press('Enter');
  await button(page, 'Restore the version before').first().waitFor();
  await tabTo('Restore the version before');
  await press('Enter');
  await eventually(async () => expect(await design.html('/')).not.toContain('Spring sale'));
});

test('a draft outlasts a dropped connection and a reload', async () => {
  const { page, canvas } = await design.open('offline');
  await page.route(/drafts/, (route) => route.abort());
  await canvas.getByText('At first').click();
  await heading(page).fill('Written offline');
  await page.getByText('Offline: kept in this browser').waitFor();
  await page.reload();
  await canvas.getByText('Written offline').waitFor();
  await page.unroute(/drafts/);
  await saved(page);

  const elsewhere = await design.open('offline');
  await elsewhere.canvas.getByText('Written offline').waitFor();
  await button(page, 'Preview').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await elsewhere.page.context().clearCookies();
  await elsewhere.page.goto(link);
  expect(await elsewhere.page.locator('main').innerText()).toContain('Written offline');
  expect(await design.html('/offline')).not.toContain('Written offline');
});

test('two people on one page are asked, and neither is overwritten meanwhile', async () => {
  const [first, second] = [await design.open('both'), await design.open('both')];
  for (const [{ page, canvas }, words] of [
    [first, 'The first'],
    [second, 'The second'],
  ]) {
    await canvas.getByText('At first').click();
    await heading(page).fill(words);
    await saved(first.page);
  }
  await second.page.getByRole('dialog', { name: 'Someone else changed this too' }).waitFor();
  expect(await axeFindings(second.page)).toEqual([]);
  await button(second.page, 'Use theirs').click();
  await second.canvas.getByText('The first').waitFor();
});

test('pages are made, moved with a redirect, duplicated and deleted', async () => {
  const { page, canvas } = await design.open('moving');
  await page.getByLabel('Address').fill('/about');
  await page.getByText('Our story has this address.').waitFor();
  await page.getByLabel('Address').fill('/moved');
  await button(page, 'Duplicate the page').click();
  await page.getByLabel('Title of the copy').fill('A twin');
  await page.keyboard.press('Enter');
  await button(page, 'Pages').click();
  await button(page, 'New page').click();
  await page.getByRole('dialog').getByLabel('Title').fill('Summer Sale');
  await page.keyboard.press('Enter');
  await drawerItem(page, 'Banner').click();
  await canvas.getByText('Something to announce').waitFor();
  expect(await outline(page)).toEqual([
    'Header area',
    ' Headershared',
    'Row',
    ' Banner',
    'Footer area',
    ' Footershared',
  ]);
  await publish(page);
  expect(await design.html('/summer-sale')).toContain('Something to announce');
  expect(await design.html('/a-twin')).toContain('At first');
  expect((await fetch(`${design.url()}/moving`)).url).toBe(`${design.url()}/moved`);

  await button(page, 'Page').click();
  await button(page, 'Delete the page').click();
  await publish(page);
  await eventually(async () =>
    expect((await fetch(`${design.url()}/summer-sale`)).status).toBe(404),
  );
});

test('the canvas is for staff alone, and no code of the designer reaches a shopper', async () => {
  expect((await fetch(`${design.url()}/design/canvas`)).status).toBe(401);
  const designer = (await design.html('/design')).match(/\/static\/[^"]+/g) ?? [];
  const home = await design.html('/');
  expect(designer.length).toBeGreaterThan(1);
  expect(designer.filter((url) => home.includes(url))).toEqual([]);
});
