import path from 'node:path';
import type { DataPlace } from '../database/database.ts';
import { findScript } from './find-script.ts';

/** The files that make a folder a workspace. */
export const ENTRY_FILES = ['client', 'server', 'meta'] as const;

/** The workspace's `client.ts`, `server.ts` or `meta.ts`, or the `.js` version. */
export function entryFile(root: string, name: (typeof ENTRY_FILES)[number]): string {
  const file = findScript(root, name);
  if (file) return path.join(root, file);
  throw new Error(
    `${root} is not an Awning workspace: it has no ${name}.ts. ` +
      'Change to a workspace\'s folder, or make one with "awning create <dir>".',
  );
}

export function isWorkspace(root: string): boolean {
  return findScript(root, 'server') !== undefined;
}

/** Where the environment says that the shop's data is. */
export function dataPlace(): DataPlace {
  const { AWNING_DATA, DATABASE_URL } = process.env;
  return {
    dataDirectory: path.resolve(AWNING_DATA || '.awning'),
    databaseUrl: DATABASE_URL || undefined,
  };
}

/** The first currency of the workspace's first site. */
export async function defaultCurrency(): Promise<string> {
  const { readSites } = await import('../server/assets/read-assets.ts');
  const [site] = await readSites(path.resolve('assets'));
  return site.currencies[0];
}
