import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/cli.ts';

const manual = readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' });

/** Every page of the docs. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...manual.map((file) => `docs/${file}`).toSorted(),
]
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, text: readFileSync(path.join(ROOT, file), 'utf8') }));
