import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { RELEASE } from './release.ts';

const read = (file: string) => readFileSync(path.join(RELEASE, file));

// If this fails, put the files back. Users cannot regenerate theirs to suit a change either.
test('what the first release made is as it made it', () => {
  const found = ['shop', 'workspace']
    .flatMap((folder) =>
      readdirSync(path.join(RELEASE, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        path.posix.join(folder, ...file.split(path.sep)),
      ),
    )
    .filter((file) => statSync(path.join(RELEASE, file)).isFile())
    .toSorted()
    .map((file) => `${createHash('sha256').update(read(file)).digest('hex')}  ${file}`);
  expect(found).toEqual(read('SHA256SUMS').toString().trimEnd().split('\n'));
});
