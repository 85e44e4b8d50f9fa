// The entry points in package.json, and the page that documents each.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** `kind` is `registry` for a list of stock plug-ins, `module` for other code, or else `data`. */
export const entryPoints = Object.entries(manifest.exports).map(([key, target]) => {
  const specifier = path.posix.join(manifest.name, key);
  const source = typeof target === 'string' ? target : (target['awning-source'] ?? target.default);
  const file = path.join(ROOT, source);
  if (key.startsWith('./plugins/')) return { specifier, file, kind: 'registry' };
  if (!/\.[jt]sx?$/.test(source)) return { specifier, file, kind: 'data' };
  const page = `${key === '.' ? manifest.name : key.slice(2).replaceAll('/', '-')}.md`;
  return { specifier, file, kind: 'module', page };
});

export const fileOf = (specifier) => entryPoints.find((one) => one.specifier === specifier).file;
