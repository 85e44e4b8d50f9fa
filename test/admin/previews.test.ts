import { setClock } from '../support/clock.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';
import { signInAs, type StaffClient } from './staff.ts';

const shop = shopPerFile();
let designer: StaffClient;

const draft = (heading: string) =>
  designer.save(
    'pages/next.json',
    pageAsset('/next', [{ component: 'Banner', config: { heading } }]),
  );

async function openPreview(details = {}) {
  const link = (await designer.admin('POST', 'previews', { url: '/next?a=1', ...details })).json;
  const guest = shop.client();
  return { link, guest, entry: await guest.send(link.url) };
}

beforeAll(async () => {
  designer = await signInAs(shop, 'designer');
  await draft('Coming soon');
});

test('a link shows the drafts to whoever has it, privately, and to nobody else', async () => {
  const { guest, entry } = await openPreview();
  expect([entry.status, entry.headers.get('location')]).toEqual([303, '/next?a=1']);
  expect(entry.headers.get('set-cookie')).toContain('HttpOnly');

  const answers = await Promise.all(
    ['/next', '/ccstore/v1/pages?url=/next', '/none'].map((url) => guest.send(url)),
  );
  for (const { headers } of answers) {
    expect(headers.get('cache-control')).toBe('private, no-store');
    expect(headers.get('x-robots-tag')).toBe('noindex');
  }
  expect(answers[0]?.text).toMatch(/Coming soon.*Leave preview/s);
  expect(answers[1]?.text).toContain('Coming soon');

  expect((await shop.get('/next')).status).toBe(404);
  expect((await designer.send('/next')).status).toBe(404);
  expect((await shop.get('/about')).text).not.toContain('Leave preview');
  expect((await guest.send('/ccadmin/v1/design')).status).toBe(401);
});

test('a preview follows later edits, of the theme and the redirects too', async () => {
  const { guest } = await openPreview();
  await guest.send('/next');
  const [site] = (await designer.document('sites.json')).content.sites;
  await draft('Nearly here');
  await designer.save('sites.json', { sites: [{ ...site, theme: { '--radius': '0' } }] });
  await designer.save('redirects.json', { redirects: [{ from: '/soon', to: '/next' }] });

  const { text } = await guest.send('/next');
  const [theme = ''] = /\/static\/theme-\w+\.css/.exec(text) ?? [];
  expect(text).toContain('Nearly here');
  expect((await guest.send(theme)).text).toBe(':root:root{--radius:0}');
  expect((await guest.send('/soon')).headers.get('location')).toBe('/next');
  expect([(await shop.get(theme)).status, (await shop.get('/soon')).status]).toEqual([404, 404]);
});

test('a preview ends when it is left, or expires', async () => {
  const left = await openPreview();
  await left.guest.postForm('/design/leave-preview', {});
  expect((await left.guest.send('/next')).status).toBe(404);

  const { guest, link, entry } = await openPreview({ hours: 1 });
  expect(entry.status).toBe(303);
  setClock(Date.parse(link.expiresAt));
  expect((await guest.send('/next')).status).toBe(404);
  expect((await shop.get(link.url)).text).toContain('This preview has expired');
});

test('a link never leads out of the shop', async () => {
  expect((await designer.admin('POST', 'previews', { url: '//other.example' })).status).toBe(400);
  const { link } = await openPreview();
  const { headers } = await shop.get(link.url.replace(/url=.*/, 'url=//other.example'));
  expect(headers.get('location')).toBe('/other.example');
});
