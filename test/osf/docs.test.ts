import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/cli.ts';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');
const { exports: entries } = JSON.parse(read('package.json'));

const table = read('docs/reference/open-storefront.md').split('## Imports')[1].split('\n## ')[0];
const cells = table
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .slice(2)
  .map((row) => row.split('|').at(-2).trim());

test.each(cells)('the table of imports is right about %s', async (cell) => {
  const [names, from] = cell.replaceAll('`', '').split(' from ');
  const entry = entries[from.replace(/^awning/, '.')];
  const exported = await import(path.join(ROOT, entry['awning-source'] ?? entry.default));
  expect(Object.keys(exported)).toEqual(expect.arrayContaining(names.split(', ')));
});
