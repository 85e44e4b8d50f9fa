// Installs the dependencies when they are missing or the lockfile has changed, so that `npm start`
// and `npm test` work on a fresh clone. None of them needs its install script. An argument names
// the folder of another package to install.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

process.chdir(process.argv[2] ?? '.');

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes the lockfile a moment after its own record of what it installed.
const SLACK_MS = 5000;

if (modified('node_modules/.package-lock.json') + SLACK_MS < modified('package-lock.json')) {
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', {
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
