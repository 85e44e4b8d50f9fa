import type { Page } from 'playwright-core';
import { axeFindings } from '../support/axe.ts';
import {
  button,
  designPagePerFile,
  drawerItem,
  outline,
  publish,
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

const heading = (page: Page) => page.getByLabel('Heading', { exact: true });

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
