import path from 'node:path';
import { awning, serve } from '../support/cli.ts';
import { scratchWorkspace } from '../support/workspace.ts';
import { startChromium } from './chromium.ts';
import { findTool } from './driver.ts';
import { expectPurchase } from './journeys.ts';

jest.setTimeout(180_000);

const workspace = scratchWorkspace();

function findNode24() {
  const { platform, arch } = process;
  if (platform === 'win32') return findTool(`node-win-${arch}/bin/node.exe`);
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return findTool(`${prefix}-${platform}-${arch}/bin/node`);
}

/** The major versions that processes have told of. */
const versionsIn = (output: string) => new Set(output.match(/(?<=^Running on v)\d+/gm));

test('on Node 24, the reference store builds, starts and sells', async () => {
  jest.replaceProperty(process, 'execPath', findNode24());
  workspace.write('tell-version.cjs', 'console.log(`Running on ${process.version}`);');
  const preload = JSON.stringify(path.join(workspace.root, 'tell-version.cjs'));
  const options = { cwd: workspace.root, env: { NODE_OPTIONS: `--require ${preload}` } };

  const build = await awning(['build'], options);
  expect(build).toMatchObject({ exitCode: 0, stderr: '' });
  expect(versionsIn(build.stdout)).toEqual(new Set(['24']));

  const shop = await serve('start', options);
  try {
    expect(versionsIn(shop.output.stdout)).toEqual(new Set(['24']));
    const driver = await startChromium();
    await expectPurchase(driver, shop).finally(() => driver.close());
  } finally {
    await shop.stop();
  }
  // Node tells of what it has deprecated here.
  expect(shop.output.stderr).toBe('');
});
