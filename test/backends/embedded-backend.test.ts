import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { importCatalog } from '../../src/backends/embedded/catalog/import-catalog.ts';
import { createEmbeddedBackend } from '../../src/backends/embedded/index.ts';
import { product, USD, shopPerTest } from './support/shop.ts';

const shop = shopPerTest();

async function startWithDemo(): Promise<void> {
  const backend = createEmbeddedBackend({ demo: true });
  await backend.init?.(shop.host());
  await backend.destroy?.();
}

describe('the demo catalog', () => {
  it('is loaded only on request, once, with its pictures', async () => {
    expect(await shop.listIds()).toEqual([]);
    await Promise.all([startWithDemo(), startWithDemo()]);
    expect(await shop.listIds()).toHaveLength(48);
    const [collection] = await shop.backend.catalog.listCollections(USD);
    expect(readFileSync(join(shop.folder(), collection?.imageUrl ?? ''), 'utf8')).toContain('<svg');
  });

  it('stays out of a shop that has any product, even a hidden one', async () => {
    await shop.save([product('draft', { published: false })]);
    await startWithDemo();
    expect(await shop.listIds()).toEqual([]);
  });

  it('is warned of by an import, until one replaces it', async () => {
    await startWithDemo();
    const file = shop.writeCsv('Handle,Title,Price', 'own,Own,1');
    const options = { dataDirectory: shop.folder(), currencyCode: 'USD' };
    expect((await importCatalog(file, options)).warnings).toEqual([
      'The shop still has 48 demo products. Import with --replace to keep only your own.',
    ]);
    expect((await importCatalog(file, { ...options, replace: true })).warnings).toEqual([]);
    expect(await shop.listIds()).toEqual(['own']);
  });
});

describe('the back end is unavailable', () => {
  const unavailable = { code: 'BACKEND_UNAVAILABLE', status: 503 };

  it('after it was destroyed', async () => {
    await shop.backend.destroy?.();
    await expect(shop.listIds()).rejects.toMatchObject(unavailable);
  });

  it('for changes while another process keeps the lock too long', async () => {
    const other = new Sqlite(join(shop.folder(), 'awning.db'));
    other.exec('begin immediate');
    const change = shop.backend.cart.removeLine({ ...USD, shopperId: 'ada' }, 'line');
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    await expect(change).rejects.toMatchObject({ ...unavailable, text: { id: 'shopBusy' } });
    clock.mockRestore();
    other.exec('rollback');
    other.close();
  });
});
