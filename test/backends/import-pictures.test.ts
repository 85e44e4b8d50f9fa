import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import {
  importCatalog,
  type ImportOptions,
} from '../../src/backends/embedded/catalog/import-catalog.ts';
import { openDatabase } from '../../src/database/open-database.ts';
import { shopPerTest, USD } from './support/shop.ts';

const shop = shopPerTest();
const inFolder = (name: string) => join(shop.folder(), name);

async function writePicture(name: string, background = 'red') {
  mkdirSync(dirname(inFolder(name)), { recursive: true });
  const picture = sharp({ create: { width: 4, height: 3, channels: 3, background } });
  await picture
    .withExif({ IFD0: { Artist: 'Someone' } })
    .jpeg()
    .toFile(inFolder(name));
}

function importMug(images: string, options: Partial<ImportOptions> = {}, description = '') {
  const file = shop.writeCsv(
    'Name;Regular price;Images;Description',
    `Mug;5;${images};${description}`,
  );
  const defaults = { dataDirectory: shop.folder(), currencyCode: 'USD', images: inFolder('pics') };
  return importCatalog(file, { ...defaults, ...options });
}

const getMug = () => shop.backend.catalog.getProduct(USD, 'mug');
const galleryUrls = async () => (await getMug())?.images.map(({ url }) => url) ?? [];

async function libraryUrls() {
  const database = await openDatabase(shop.folder());
  const rows = await database.read((db) => db.selectFrom('media').select('url').execute());
  await database.close();
  return rows.map(({ url }) => url);
}

describe('a folder of pictures', () => {
  beforeEach(() => writePicture('pics/red/Big Mug.jpg'));

  it.each([
    'red/Big Mug.jpg',
    '.\\red\\big mug.JPG',
    'Big Mug.jpg',
    'https://cdn.test/1/Big%20Mug.jpg?v=2',
  ])('gives the library %s, once, and without its metadata', async (reference) => {
    await importMug(reference);
    expect((await importMug(reference)).warnings).toEqual([]);
    const urls = await galleryUrls();
    expect(urls).toEqual([expect.stringMatching(/^\/media\/big-mug\.\w{16}\.jpg$/)]);
    expect(await libraryUrls()).toEqual(urls);
    expect(readFileSync(inFolder(urls.join())).includes('Someone')).toBe(false);
  });

  it('serves descriptions too', async () => {
    await importMug('', {}, "<img alt='' src='https://cdn.test/Big%20Mug.jpg'>");
    expect((await getMug())?.descriptionHtml).toContain('src="/media/big-mug.');
  });

  it('tells namesakes apart by their folders, or warns', async () => {
    await writePicture('pics/blue/Big Mug.jpg', 'blue');
    const { warnings } = await importMug('Big Mug.jpg, https://cdn.test/blue/Big%20Mug.jpg');
    expect(warnings).toEqual([expect.stringContaining('Several files have its name.')]);
    expect(await libraryUrls()).toHaveLength(1);
  });

  it('warns of what is missing or no picture, and keeps only URLs of those', async () => {
    writeFileSync(inFolder('pics/notes.jpg'), 'text');
    const { warnings } = await importMug('green/Big Mug.jpg, notes.jpg, https://cdn.test/a.jpg');
    expect(warnings).toHaveLength(3);
    expect(await galleryUrls()).toEqual(['https://cdn.test/a.jpg']);
  });

  it('gives nothing from outside itself', async () => {
    await writePicture('other.jpg');
    symlinkSync(inFolder('other.jpg'), inFolder('pics/link.jpg'));
    const { warnings } = await importMug(`../other.jpg, link.jpg, ${inFolder('other.jpg')}`);
    expect(warnings).toHaveLength(3);
    expect(await libraryUrls()).toEqual([]);
  });

  it('is only checked on a dry run', async () => {
    const options = { dryRun: true, dataDirectory: inFolder('data') };
    expect((await importMug('Big Mug.jpg, lost.jpg', options)).warnings).toHaveLength(1);
    expect(existsSync(inFolder('data'))).toBe(false);
  });

  it('must exist', async () => {
    await expect(importMug('', { images: inFolder('none') })).rejects.toThrow('Check --images.');
  });
});
