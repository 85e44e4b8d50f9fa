import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, serve, type RunningShop } from '../support/cli.ts';
import { scratchFolder } from '../support/workspace.ts';
import type { Driver } from './driver.ts';
import { startFirefox } from './firefox.ts';
import { expectDesignerDrag, expectPurchase } from './journeys.ts';
import { startWebKit } from './webkit.ts';

jest.setTimeout(180_000);

const SCREENSHOTS = path.join(ROOT, '.tmp/screenshots');

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('in %s', (_, start) => {
  let shop: RunningShop;
  let driver: Driver;
  // Before the folders' own hooks, which remove them.
  afterAll(() => Promise.all([driver?.close(), shop?.stop()]));
  const dataDirectory = scratchFolder();
  const home = scratchFolder();

  beforeAll(async () => {
    driver = await start(home);
    shop = await serve('start', { env: { AWNING_DATA: dataDirectory } });
  });

  // No window shows where a journey stopped, so a picture of it is kept.
  afterEach(async () => {
    if (!driver) return;
    mkdirSync(SCREENSHOTS, { recursive: true });
    const file = `${expect.getState().currentTestName}.png`.replaceAll(' ', '-');
    writeFileSync(path.join(SCREENSHOTS, file), await driver.screenshot());
  });

  test('a guest buys a mug', async () => {
    await expectPurchase(driver, shop);
  });

  test('a widget that is dragged from the drawer lands on the page and in its draft', async () => {
    await expectDesignerDrag(driver, shop);
  });
});
