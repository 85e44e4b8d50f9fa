import { defineAction, defineFetcher } from 'awning';
import { product } from '../backends/support/shop.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';

const fetching = (fetcher) => ({ default: () => null, fetchers: [defineFetcher(fetcher)] });

const shop = shopPerFile({
  catalog: { products: [product('kettle')], collections: [] },
  actions: {
    note: async () => ({
      default: defineAction({ reducer: (state) => ({ ...state, noteRepository: { count: 1 } }) }),
    }),
  },
  widgets: {
    Noting: fetching(({ action }) => action('note')),
    Moving: fetching(() => ({ redirect: '/about' })),
    Missing: fetching(() => ({ notFound: true })),
    Failing: fetching(() => Promise.reject(new Error('The password is swordfish.'))),
  },
  assets: Object.fromEntries(
    ['Noting', 'Moving', 'Missing', 'Failing'].map((name) => [
      `pages/${name}.json`,
      pageAsset(`/${name.toLowerCase()}`, [name]),
    ]),
  ),
});

const ask = (url: string, headers = {}) =>
  shop.client().send(`/ccstore/v1/pages?url=${encodeURIComponent(url)}`, { headers });

test("a public page's answer brings its data and its messages, and knows no shopper", async () => {
  const { json, text, headers } = await ask('/search?q=kettle');
  expect(json.found.data.messages).toEqual([
    { topic: 'searchResultsUpdated', message: { text: 'kettle', totalResults: 1 } },
  ]);
  expect(text).toContain('"productIds":["kettle"]');
  expect(text).not.toContain('orderRepository');
  expect(headers.get('set-cookie')).toBeNull();
  expect(headers.get('cache-control')).not.toContain('private');
});

test("a private page's answer has the shopper's data, unless it is only a prefetch", async () => {
  const [asked, prefetched] = [await ask('/cart'), await ask('/cart', { 'awning-prefetch': '1' })];
  expect(asked.text).toContain('orderRepository');
  expect(prefetched.json.found.page.path).toBe('/cart');
  expect(prefetched.json.found.data).toBeUndefined();
  for (const { headers } of [asked, prefetched]) {
    expect(headers.get('cache-control')).toBe('private, no-store');
  }
});

test("what a fetcher's action does to the state comes along", async () => {
  const { json } = await ask('/noting');
  expect(json.found.data.deltas).toContainEqual({ noteRepository: { $whole: { count: 1 } } });
});

test("a fetcher's redirect is followed, and its notFound gives the 404 page", async () => {
  expect((await ask('/moving')).json).toMatchObject({ location: '/about' });
  expect((await ask('/missing')).json.found.page.pageType).toBe('404');
});

test('a failed fetcher names its widget, and keeps the cause to the log', async () => {
  const { json, text } = await ask('/failing');
  expect(json.found.data.failedWidgets).toEqual(['main-Failing']);
  expect(text).not.toContain('swordfish');
});
