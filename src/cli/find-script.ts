import { existsSync } from 'node:fs';
import path from 'node:path';

/** A workspace's script, given without its ending, as `.ts` or else as `.js`. Relative to the root. */
export function findScript(root: string, name: string): string | undefined {
  return [`${name}.ts`, `${name}.js`].find((file) => existsSync(path.join(root, file)));
}
