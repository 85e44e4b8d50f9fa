import { mustRun } from '../support/cli.ts';

const CODE = `
  const given = JSON.parse('{"__proto__": 1, "a": "茶 🍵"}');
  const make = (a) => ({ /* é */ ...a, inner: { ...a, ...{ b: '{ ...a, b }' } }, alone: { ...a } });
  for (let count = 0; count < 100; count++) make(given);
  console.log(JSON.stringify(make(given)), %HaveSameMap(make(given), make(given)));`;

const node = (...args: string[]) => mustRun(process.execPath, ['--allow-natives-syntax', ...args]);

test('a steadied spread means the same, and always makes the same hidden class', async () => {
  const [head, tail] = CODE.split(/(?=  console)/);
  const steadied = await node(
    '--input-type=module',
    '--eval',
    `import { steadySpreads } from './lib/src/cli/vite/fast-server.js';
    console.log(steadySpreads(${JSON.stringify(head)}));`,
  );
  expect(steadied.match(/\.\.\.null/g)).toHaveLength(2);
  const [before, after] = [await node('--eval', CODE), await node('--eval', steadied + tail)];
  expect(after).toBe(before.replace(/\w+\n$/, 'true\n'));
});
