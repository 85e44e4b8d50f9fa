// How long an edit takes to show in the canvas, on a page of 200 widgets.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import findChromium from '../test/support/find-chromium.js';

const KEYSTROKES = 60;

const dataDirectory = mkdtempSync(path.join(tmpdir(), 'awning-bench-'));
const env = { ...process.env, PORT: '0', AWNING_DATA: dataDirectory };
const shop = spawn(process.execPath, ['bin/awning.js', 'start'], { env });
const setupLink = await new Promise((resolve) =>
  shop.stdout.on('data', (text) => /http\S+setup=\S+/.exec(text)?.forEach(resolve)),
);

// 20 containers of 9 widgets each, and the containers themselves.
const widget = (name, index) =>
  index % 3
    ? { component: 'RichText', config: { html: `<p>${name}</p>` } }
    : { component: 'Banner', config: { heading: name } };
const containers = Array.from({ length: 20 }, (_, row) => ({
  component: 'Container',
  layout: [0, 1, 2].map((column) => ({
    width: 4,
    components: [0, 1, 2].map((index) => widget(`Widget ${row}.${column}.${index}`, index)),
  })),
}));
const content = {
  title: 'Large',
  address: '/large',
  shortName: 'article',
  layout: [{ components: containers }],
};

const browser = await chromium.launch({ executablePath: await findChromium() });
try {
  const { origin, searchParams } = new URL(setupLink);
  const page = await browser.newPage({ baseURL: origin, viewport: { width: 1440, height: 900 } });
  const owner = { name: 'Bench', email: 'bench@example.com', password: 'a long enough password' };
  await page.request.post('/design/setup', {
    data: { ...owner, token: searchParams.get('setup') },
  });
  await page.request.put('/ccadmin/v1/drafts', {
    data: { changes: [{ path: 'pages/large.json', content, expected: null }] },
  });
  await page.goto('/design?page=large');
  await page.frameLocator('iframe').getByText('Widget 10.1.0').click();
  await page.getByLabel('Heading', { exact: true }).click();

  await page.evaluate(() => {
    const times = (window.times = []);
    let pressed;
    document.addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
    const painted = () =>
      requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed)));
    const { body } = document.querySelector('iframe').contentDocument;
    new MutationObserver(painted).observe(body, { subtree: true, characterData: true });
  });
  for (let count = 1; count <= KEYSTROKES; count++) {
    await page.keyboard.press(count % 6 ? 'a' : 'Space');
    await page.waitForFunction((expected) => window.times.length >= expected, count);
  }

  const times = (await page.evaluate(() => window.times)).toSorted((a, b) => a - b);
  const at = (share) => times[Math.ceil(share * times.length) - 1].toFixed(0);
  console.log(
    `${times.length} edits: median ${at(0.5)} ms, p95 ${at(0.95)} ms, slowest ${at(1)} ms`,
  );
} finally {
  await browser.close();
  shop.kill();
  shop.on('close', () => rmSync(dataDirectory, { recursive: true }));
}
