import { gzipSync } from 'node:zlib';
import { MUG, sharedReferenceStore, TABLEWARE } from '../support/reference-store.ts';

const store = sharedReferenceStore();

const PAGES = ['/', '/shop', TABLEWARE, MUG, '/cart', '/about'];

test.each([390, 1280])(
  'every page hydrates cleanly under the CSP, and fits %i px',
  async (width) => {
    const { page, visit, noise } = await store.openTab({ viewport: { width, height: 800 } });
    for (const address of PAGES) {
      await visit(address);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
    expect(noise).toEqual([]);
  },
);

test('the browser refuses an inline script', async () => {
  const { page, visit } = await store.openTab();
  await visit('/');
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(
    /Content Security Policy/,
  );
});

describe("a page's JavaScript", () => {
  async function scriptsOf(address: string) {
    const { page, visit } = await store.openTab();
    const scripts: Promise<{ url: string; bytes: number }>[] = [];
    page.on('response', (response) => {
      if (response.request().resourceType() !== 'script') return;
      const url = response.url();
      scripts.push(response.body().then((body) => ({ url, bytes: gzipSync(body).length })));
    });
    await visit(address);
    await page.waitForLoadState('networkidle');
    return Promise.all(scripts);
  }

  test.each([TABLEWARE, MUG])(
    'is at most 100 kB gzipped before the first gesture: %s',
    async (address) => {
      const total = (await scriptsOf(address)).reduce((sum, { bytes }) => sum + bytes, 0);
      // React alone is more, so a count below this has missed something.
      expect(total).toBeGreaterThan(50_000);
      expect(total).toBeLessThanOrEqual(100_000);
    },
  );

  test("holds the widgets that hydrate with it, preloaded, and neither sleepers nor another page's", async () => {
    const html = await (await fetch(store.url() + TABLEWARE)).text();
    expect(html).toMatch(/<link rel="modulepreload" href="\/static\/frame-/);
    const [sheet, ...others] = html.match(/<link rel="stylesheet"[^>]*>/g);
    expect(others).toEqual([]);
    expect(sheet).toContain('product-listing-');
    expect(sheet).not.toContain('hero-');
    const urls = (await scriptsOf(TABLEWARE)).map(({ url }) => url).join();
    expect(urls).not.toMatch(/product-listing-|rich-text-|hero-|buy-box-|product-options-|saga/);
  });
});
