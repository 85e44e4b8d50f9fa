import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import findChromium from '../../test/support/find-chromium.js';

/**
 * Opens each server's page in Chromium. Returns its text, and the kB of scripts that it fetched.
 */
export async function lookAtPages(servers) {
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const looks = [];
    for (const server of servers) looks.push(await lookAt(browser, server));
    return looks;
  } finally {
    await browser.close();
  }
}

async function lookAt(browser, { url, name, isSame }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const scripts = [];
  page.on('response', (response) => {
    if (/javascript/.test(response.headers()['content-type'])) scripts.push(response.body());
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  const sizes = (await Promise.all(scripts)).map((bytes) => gzipSync(bytes).length);
  const words = (await page.locator('header, main, footer ul').allTextContents()).join('|');

  // A page that failed, or never hydrated, would be quick too.
  if (await page.locator('.WidgetFailure').count()) throw new Error(`${name}: a widget failed.`);
  if (isSame) {
    await page.locator('button.add').first().click();
    await page.getByText('In cart (1)').waitFor();
  }
  await page.close();
  return { words, scriptKb: sizes.reduce((sum, size) => sum + size, 0) / 1000 };
}
