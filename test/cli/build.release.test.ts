import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { readBuildOptions } from '../../src/cli/vite/build-options.ts';
import { formatProblem } from '../../src/layout/problem.ts';
import { awning, mustRunAwning, ROOT, serve } from '../support/cli.ts';
import { scratchWorkspace } from '../support/workspace.ts';

const workspace = scratchWorkspace();
const cwd = workspace.root;
mkdirSync(path.join(cwd, 'node_modules'));
symlinkSync(ROOT, path.join(cwd, 'node_modules/awning'));

const configure = (build: object) =>
  workspace.write('package.json', { type: 'module', awning: { build } });

const OWN_CODE = 'export const own = (given) => ({ ...given, mode: process.env.NODE_ENV });';

describe('a build', () => {
  let pages;
  beforeAll(async () => {
    configure({ budgetKb: 150, bundles: { tools: ['CartLink', 'Root'] } });
    workspace.write('server.ts', `${workspace.read('server.ts')}\n${OWN_CODE}\n`);
    ({ pages } = JSON.parse(await mustRunAwning(['build', '--json'], { cwd })));
  });

  test("tells each page's JavaScript, with a bundle's widgets in one file", () => {
    const { atLoad, later, parts } = pages.find(({ page }) => page === 'category');
    expect(parts.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(atLoad);
    expect(later).toBeGreaterThan(5000);
    const files = parts.map(({ file }) => file).join();
    expect(files).toContain('/static/tools-');
    expect(files).not.toMatch(/cart-link-|root-|product-listing-/);
  });

  test("leaves the workspace's own server code as it was written", () => {
    const code = workspace.read('dist/server/server.mjs').replaceAll(/\s+/g, ' ');
    expect(code).toContain('({ ...given, mode: process.env.NODE_ENV })');
  });

  test("tunes Awning's own server code, where this version of Node gains by it", () => {
    const code = workspace.read('dist/server/server.mjs');
    expect(code.includes('...null')).toBe(parseInt(process.versions.node) < 24);
    expect(code).not.toContain('__AWNING_NULL__');
  });

  test('is served for good, as compressed as the browser can take it', async () => {
    const [{ file, bytes }] = pages[0].parts;
    const plain = readFileSync(path.join(cwd, 'dist/client', file), 'utf8');
    const shop = await serve('start', { cwd });
    try {
      for (const [accepted, encoding, decode] of [
        ['gzip, br', 'br', brotliDecompressSync],
        ['gzip, br;q=0', 'gzip', gunzipSync],
        ['identity', undefined, (body: Buffer) => body],
      ] as const) {
        const response = await new Promise<IncomingMessage>((resolve) =>
          get(shop.url + file, { headers: { 'accept-encoding': accepted } }, resolve),
        );
        const body = await buffer(response);
        expect(response.headers['content-encoding']).toBe(encoding);
        expect(response.headers).toMatchObject({
          'content-type': 'text/javascript; charset=utf-8',
          'content-length': String(encoding === 'gzip' ? bytes : body.length),
          'cache-control': 'public, max-age=31536000, immutable',
          vary: 'Accept-Encoding',
        });
        expect(String(decode(body)) === plain).toBe(true);
      }
    } finally {
      await shop.stop();
    }
  });

  test('fails for a page over its budget, names the heaviest parts, and keeps the last', async () => {
    const last = workspace.read('dist/manifest.json');
    configure({ budgetKb: { '*': 150, cart: 50 } });
    const { exitCode, stderr } = await awning(['build'], { cwd });
    expect(exitCode).toBe(1);
    expect(stderr.match(/assets\/pages\/\w+/g)).toEqual(['assets/pages/cart']);
    expect(stderr).toMatch(/its budget is 50 kB\. The heaviest parts are client \(\d+\.\d kB\)/);
    expect(workspace.read('dist/manifest.json')).toBe(last);
  });
});

test('check refuses unknown names in the options, and an unknown moment to hydrate', async () => {
  configure({ budgetKb: { catgory: 90 }, bundles: { a: ['Heor', 'Logo'], 'B/': ['Logo'] } });
  const meta = 'plugins/components/meta.ts';
  workspace.write(meta, `${workspace.read(meta)}export const Logo = { hydrate: 'visibel' };\n`);
  const { exitCode, stderr: text } = await awning(['check'], { cwd });
  expect(exitCode).toBe(1);
  for (const expected of [
    'budgetKb.catgory: there is no assets/pages/catgory.json. Did you mean "category"?',
    'bundles.a: no widget named "Heor". Did you mean "Hero"?',
    'bundles.B/: names a file',
    'Logo is in "a" already',
    'Logo.hydrate: there is no "visibel". Did you mean "visible"?',
  ]) {
    expect(text).toContain(expected);
  }
});

test('options of the wrong shape are refused', () => {
  configure({ budgetKb: '100kB', bundles: { a: 'Hero' }, budget: 1 });
  const { problems } = readBuildOptions(cwd, { widgets: [], pages: [] });
  const text = problems.map(formatProblem).join('\n');
  expect(text).toContain('package.json: awning.build.budgetKb: must be a number of kilobytes');
  expect(text).toContain("awning.build.bundles.a: must be a list of widgets' names");
  expect(text).toContain('awning.build: takes only "budgetKb" and "bundles".');
});
