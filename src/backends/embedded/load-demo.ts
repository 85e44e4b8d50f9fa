import type { BackendHost } from '../../commerce/backend.ts';
import type { Database } from '../../database/database.ts';
import type { Queries } from '../../database/tables.ts';
import { saveMedia } from '../../media/media-files.ts';
import { shareMedia } from '../../media/share-media.ts';
import { writeCatalog } from './catalog/write-catalog.ts';

/** Gives a shop that has no products the demo catalog and its pictures. */
export async function loadDemoIfEmpty(database: Database, host: BackendHost): Promise<void> {
  if (await database.read(hasProducts)) return;
  const { createDemoCatalog } = await import('../../demo/index.ts');
  const { catalog, pictures } = createDemoCatalog();
  const urls: string[] = [];
  for (const [fileName, svg] of pictures) {
    urls.push(await saveMedia(host.dataDirectory, fileName, Buffer.from(svg)));
  }
  await shareMedia(database, host.dataDirectory, urls);

  await database.write(async (db) => {
    // Another process may have filled the shop in the meantime.
    if (await hasProducts(db)) return;
    await writeCatalog(db, catalog, { demo: true });
    host.logger.info({ products: catalog.products.length }, 'Loaded the demo catalog.');
  });
}

async function hasProducts(db: Queries): Promise<boolean> {
  const product = await db.selectFrom('products').select('id').limit(1).executeTakeFirst();
  return product !== undefined;
}
