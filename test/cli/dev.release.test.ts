import { browserPerFile } from '../support/browser.ts';
import { serve, type RunningShop } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { httpClient } from '../support/http.ts';
import { startWeatherService, WEATHER_KEY } from '../support/weather-service.ts';
import { pageAsset, scratchWorkspace } from '../support/workspace.ts';

const workspace = scratchWorkspace('own-plugins');
const openTab = browserPerFile();
let weather: Awaited<ReturnType<typeof startWeatherService>>;
let shop: RunningShop;

beforeAll(async () => {
  weather = await startWeatherService();
  shop = await serve('dev', { cwd: workspace.root, env: { WEATHER_URL: weather.url } });
});
afterAll(() => Promise.all([shop.stop(), weather.close()]));

const get = (address: string) => httpClient(shop.url).send(address);

test('an edit to a widget or a stylesheet shows with no reload, and keeps its state', async () => {
  const { page, visit, loads, noise } = await openTab(shop.url);
  const styleOf = (selector: string) =>
    page.locator(selector).evaluate((element) => getComputedStyle(element).color);
  await visit('/weather');
  await page.getByText('Clicks: 0').click();

  workspace.replace('plugins/components/fragile/index.tsx', 'Clicks:', 'Taps:');
  await page.getByText('Taps: 1').waitFor();
  workspace.replace('plugins/components/panel/styles.css', '0 100 0', '0 0 100');
  await eventually(async () => expect(await styleOf('.Panel')).toBe('rgb(0, 0, 100)'));
  workspace.replace('assets/theme.css', '#27221e', '#010203');
  await eventually(async () => expect(await styleOf('body')).toBe('rgb(1, 2, 3)'));
  workspace.replace('plugins/components/panel/index.js', '<section', '<section title="edited"');
  await page.getByTitle('edited').waitFor();

  expect([loads.length, noise]).toEqual([1, []]);
  expect((await get('/weather')).text).toContain('Taps:');
});

test('an edit to a widget that is still asleep shows too', async () => {
  const { page, visit, noise } = await openTab(shop.url);
  workspace.write(
    'plugins/components/note.tsx',
    'export default function Note() { return <p>Asleep</p>; }',
  );
  for (const [file, line] of [
    ['plugins/components/index.ts', "export const Note = () => import('./note');"],
    ['plugins/components/meta.ts', "export const Note = { hydrate: 'never' };"],
  ]) {
    workspace.write(file, `${workspace.read(file)}${line}\n`);
  }
  workspace.write('assets/pages/note.json', pageAsset('/note', ['Note']));
  await eventually(async () => expect((await get('/note')).text).toContain('<p>Asleep'));
  await visit('/note');
  await page.waitForLoadState('networkidle');
  workspace.replace('plugins/components/note.tsx', 'Asleep', 'Edited');
  await page.getByText('Edited').waitFor();
  expect(noise).toEqual([]);
});

test('an edit to an asset or a meta shows by itself, and a new page is served', async () => {
  const { page, visit } = await openTab(shop.url);
  await visit('/weather');
  workspace.replace('assets/components/bergen.json', 'Bergen', 'Tromsø');
  await page.getByText('Today: rain in Tromsø').waitFor();
  await visit('/weather');
  workspace.replace('plugins/components/forecast/meta.ts', 'Today', 'Tonight');
  await page.getByText('Tonight: rain in Tromsø').waitFor();

  workspace.write('assets/pages/meta.json', pageAsset('/meta', ['Logo']));
  await eventually(async () => expect((await get('/meta')).text).toContain('<title>meta'));
  // Each of those edits has opened the shop again.
  expect(shop.output.stdout.match(/No e-mail is sent/g)).toHaveLength(1);
});

test('a broken asset is explained in the browser, which recovers when it is mended', async () => {
  const { page, visit } = await openTab(shop.url);
  await visit('/about');
  const good = workspace.read('assets/pages/about.json');
  workspace.write('assets/pages/about.json', '{\n  "title": "About" "address"');
  await page.getByText('assets/pages/about.json: line 2, column 20').waitFor();
  expect((await get('/about')).status).toBe(500);
  await page.waitForLoadState('networkidle');
  workspace.write('assets/pages/about.json', good);
  await page.getByText('A shop for things that stay').waitFor();
});

test('a page links its styles, and a server-only endpoint stays on the server', async () => {
  expect((await get('/weather')).text).toContain(
    'href="/plugins/components/panel/styles.css?direct"',
  );
  const { text } = await get('/plugins/endpoints/get-forecast/index.ts');
  expect(text).toContain('serverOnly');
  expect(text).not.toMatch(new RegExp(`${WEATHER_KEY}|x-key`));
});

test("a widget's fault shows over the page, with its name and its line", async () => {
  const code = (condition: string) =>
    `export default function Faulty() {\n  type Unused = string;\n\n  if (${condition}) throw new Error('No luck');\n  return <p>Fine</p>;\n}\n`;
  const register = (file: string, line: string) =>
    workspace.write(file, `${workspace.read(file)}\n${line}\n`);
  workspace.write('plugins/components/faulty.tsx', code('true'));
  register('plugins/components/index.ts', "export const Faulty = () => import('./faulty');");
  register('plugins/components/meta.ts', 'export const Faulty = {};');
  workspace.write('assets/pages/faulty.json', pageAsset('/faulty', ['Faulty']));

  for (const side of ['===', '!==']) {
    workspace.write('plugins/components/faulty.tsx', code(`typeof window ${side} 'undefined'`));
    await eventually(async () =>
      expect((await get('/faulty')).text).toContain(
        side === '===' ? 'class="WidgetFailure"' : '<p>Fine',
      ),
    );
    const { page, visit } = await openTab(shop.url);
    await visit('/faulty');
    const overlay = page.locator('vite-error-overlay');
    await overlay.getByText('Widget Faulty failed: No luck').waitFor();
    expect(await overlay.locator('.file').innerText()).toMatch(/components\/faulty.tsx:4:\d+/);
    expect(await overlay.locator('.frame').innerText()).toMatch(/>\s+4 \|\s+if \(typeof window/);
    await page.close();
  }
});

test('the Redux DevTools extension is given the store', async () => {
  const { page, visit } = await openTab(shop.url);
  await page.addInitScript(`
    window.__REDUX_DEVTOOLS_EXTENSION__ = () => (create) => (reducer) =>
      create((state, action) => ((window.seen ??= []).push(action.type), reducer(state, action)));`);
  await visit('/about');
  await eventually(async () =>
    expect(await page.evaluate('window.seen')).toContain('awning/merge'),
  );
});

test('a misspelt widget, and a call that the CSP blocks, show over the page too', async () => {
  workspace.write('assets/pages/typo.json', pageAsset('/typo', ['Lgo']));
  await eventually(async () => expect((await get('/typo')).status).toBe(200));
  const { page, visit } = await openTab(shop.url);
  await visit('/typo');
  await page.getByText('no widget named "Lgo". Did you mean "Logo"?').waitFor();
  // The new file may still reload the page.
  await eventually(async () => {
    await page.evaluate((url) => fetch(url).catch(() => {}), weather.url);
    await page.getByText('is not allowed. Make its endpoint serverOnly').waitFor({ timeout: 2000 });
  });
});
