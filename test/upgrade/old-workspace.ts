import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run } from '../support/cli.ts';
import { scratchFolder } from '../support/workspace.ts';
import { RELEASE } from './release.ts';

/** A copy of the first release's workspace, linked to this checkout in place of an install. */
export function oldWorkspace() {
  const root = scratchFolder();
  beforeAll(() => {
    cpSync(path.join(RELEASE, 'workspace'), root, { recursive: true });
    mkdirSync(path.join(root, 'node_modules'));
    symlinkSync(ROOT, path.join(root, 'node_modules/awning'));
    symlinkSync('../packs/badges', path.join(root, 'node_modules/badges'));
  });
  return {
    root,
    /** Runs one of the checkout's tools there. */
    run: (tool: string, ...args: string[]) =>
      run(path.join(ROOT, 'node_modules/.bin', tool), args, { cwd: root }),
  };
}
