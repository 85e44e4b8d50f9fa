import * as stock from '../../plugins/components/index.ts';
import { serve } from '../support/cli.ts';
import { createdWorkspace } from '../support/created-workspace.ts';

jest.setTimeout(180_000);

const workspace = createdWorkspace('store');

test('every stock widget, once ejected, passes the type check and builds unchanged', async () => {
  await workspace.must('eject', ...Object.keys(stock));
  for (const name of Object.keys(stock)) {
    expect(workspace.read('plugins/components/index.ts')).toContain(`export const ${name} = `);
  }
  expect(await workspace.complaintsOf('tsc')).toBe('');

  workspace.replace(
    'plugins/components/root/index.tsx',
    'className="Root"',
    'className="Root Ours"',
  );
  expect(await workspace.awning('build')).toMatchObject({ exitCode: 0, stderr: '' });
  const shop = await serve('start', { cwd: workspace.root });
  try {
    const html = await (await fetch(shop.url)).text();
    expect(html).toContain('class="Root Ours"');
    expect(html).not.toContain('class="WidgetFailure"');
  } finally {
    await shop.stop();
  }
});

test.each([
  ['Hero', 'has "Hero" already, so nothing was written'],
  ['hero', 'Did you mean "Hero"?'],
])('eject %s is then refused', async (name, message) => {
  const { exitCode, stderr } = await workspace.awning('eject', name);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(message)]);
});
