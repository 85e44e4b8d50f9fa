import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { saveMedia } from '../../src/media/media-files.ts';
import { folderPerTest } from '../support/temporary-folder.ts';

const folder = folderPerTest();
const ABC = Buffer.from('abc');

test.each([
  ['Crème Brûlée (1).JPG', 'creme-brulee-1.ba7816bf8f01cfea.jpg'],
  ['../../awning.db', 'awning.ba7816bf8f01cfea.db'],
  ['C:\\Photos\\mug.png', 'mug.ba7816bf8f01cfea.png'],
  ['茶碗.webp', 'file.ba7816bf8f01cfea.webp'],
  ['.env', 'env.ba7816bf8f01cfea.bin'],
  [`${'a'.repeat(300)}.p g`, `${'a'.repeat(60)}.ba7816bf8f01cfea.bin`],
])('%s is stored under a safe name with its checksum', async (fileName, stored) => {
  expect(await saveMedia(folder(), fileName, ABC)).toBe(`/media/${stored}`);
  expect(readFileSync(path.join(folder(), 'media', stored), 'utf8')).toBe('abc');
});

test('saving the same file many times at once leaves one, and other content another', async () => {
  const contents = [ABC, ABC, ABC, Buffer.alloc(0)];
  await Promise.all(contents.map((bytes) => saveMedia(folder(), 'a.png', bytes)));
  expect(readdirSync(path.join(folder(), 'media'))).toEqual([
    'a.ba7816bf8f01cfea.png',
    'a.e3b0c44298fc1c14.png',
  ]);
});
