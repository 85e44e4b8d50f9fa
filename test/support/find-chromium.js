import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathFolders } from './path-folders.js';

// The headless shell draws no window of its own, which makes the tests far quicker.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const INSTALLED_ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The tests' browser: CHROME_PATH, else an installed browser, else the one from npm. */
export default async function findChromium() {
  const folders = pathFolders();
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const installed = [...onPath, ...INSTALLED_ELSEWHERE].find((file) => existsSync(file));
  return process.env.CHROME_PATH || installed || unpack();
}

async function unpack() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The tests need Chromium or Chrome. Install one, or set CHROME_PATH.');
  }
  // Told that it is on AWS Lambda, the package also unpacks the libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const file = await chromium.executablePath();
  delete process.env.AWS_EXECUTION_ENV;
  return file;
}
