import path from 'node:path';
import { mustRun } from '../support/cli.ts';
import { scratchFolder } from '../support/workspace.ts';

const dataDirectory = scratchFolder();

test('the heap is flat after 2,000 renders, and no timer is left', async () => {
  const script = path.join(__dirname, 'measure-heap.js');
  const output = await mustRun(process.execPath, ['--expose-gc', script, dataDirectory], {
    env: { NODE_ENV: 'production' },
  });
  const { grownBytes, timers } = JSON.parse(output);
  // Keeping each request's store would add over 20 MB. With no leak, it grows by up to 2.3 MB.
  expect(grownBytes).toBeLessThan(4_000_000);
  expect(timers).toBe(0);
}, 180_000);
