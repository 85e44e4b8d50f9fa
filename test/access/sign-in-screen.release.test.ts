import { addAccount } from '../admin/staff.ts';
import { axeFindings } from '../support/axe.ts';
import { browserPerFile } from '../support/browser.ts';
import { serve, type RunningShop } from '../support/cli.ts';
import { freePort } from '../support/free-port.js';
import { scratchFolder } from '../support/workspace.ts';
import { CLIENT_SECRET, startProvider } from './start-provider.ts';

const dataDirectory = scratchFolder();
const openTab = browserPerFile();
let provider: Awaited<ReturnType<typeof startProvider>>;
let shop: RunningShop;
let origin = '';

beforeAll(async () => {
  const port = await freePort();
  // Another site than the provider's 127.0.0.1, so that the browser applies its rules for cookies.
  origin = `http://localhost:${port}`;
  provider = await startProvider({
    client_id: 'shop',
    redirect_uris: [`${origin}/design/openid/callback`],
  });
  const env = {
    PORT: String(port),
    AWNING_DATA: dataDirectory,
    AWNING_ORIGIN: origin,
    AWNING_OIDC_ISSUER: provider.issuer,
    AWNING_OIDC_CLIENT_ID: 'shop',
    AWNING_OIDC_CLIENT_SECRET: CLIENT_SECRET,
    AWNING_OIDC_NAME: 'Acme ID',
  };
  shop = await serve('start', { env });
});
afterAll(() => Promise.all([shop.stop(), provider.stop()]));

test('a stranger is told why not, and a publisher comes back to the page that they asked for', async () => {
  const { page } = await openTab(origin);
  async function signInAs(email: string) {
    await page.getByRole('link', { name: 'Continue with Acme ID' }).click();
    await page.getByLabel('Work e-mail').fill(email);
    await page.getByRole('button', { name: 'Go on' }).click();
  }

  await page.goto('/design');
  await signInAs('stranger@example.com');
  expect(await page.getByRole('alert').textContent()).toContain('is not on this shop’s staff');
  expect(await axeFindings(page)).toEqual([]);

  await page.context().clearCookies();
  await page.goto('/design/orders');
  await signInAs(await addAccount(dataDirectory, 'publisher', 'Pat'));
  await page.getByRole('button', { name: 'Sign out Pat' }).waitFor();
  expect(page.url()).toBe(`${origin}/design/orders`);
  expect(shop.output.stdout).not.toMatch(/code=|@example\.com/);
});
