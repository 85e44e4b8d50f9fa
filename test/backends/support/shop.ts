import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveCatalog } from '../../../src/backends/embedded/catalog/import-catalog.ts';
import { createEmbeddedBackend } from '../../../src/backends/embedded/index.ts';
import type { BackendHost } from '../../../src/commerce/backend.ts';
import type { ProductQuery } from '../../../src/commerce/catalog.ts';
import type {
  SourceCollection,
  SourceProduct,
  SourceSku,
} from '../../../src/commerce/catalog-source.ts';
import { folderPerTest } from '../../support/temporary-folder.ts';

export const USD = { locale: 'en-US', currencyCode: 'USD' };
export const EUR = { locale: 'en-US', currencyCode: 'EUR' };

/** A SKU at this many cents, whose stock is not counted. */
export function sku(listPrice = 1000, details: Partial<SourceSku> = {}): SourceSku {
  const prices = { USD: { listPrice, salePrice: null } };
  return {
    code: null,
    optionValues: [],
    prices,
    imageUrl: null,
    stock: null,
    backorder: false,
    ...details,
  };
}

/** A published product with one SKU, named as its id. */
export function product(id: string, details: Partial<SourceProduct> = {}): SourceProduct {
  return {
    id,
    name: id,
    brand: null,
    summary: '',
    descriptionHtml: '',
    published: true,
    images: [],
    optionNames: [],
    collectionIds: [],
    skus: [sku()],
    ...details,
  };
}

/** Gives each test an empty, running shop on a database file of its own. */
export function shopPerTest() {
  const folder = folderPerTest();
  const backend = createEmbeddedBackend();
  const host = (): BackendHost => ({
    dataDirectory: folder(),
    logger: { info: jest.fn(), warn: jest.fn(), error: jest.fn() },
  });
  beforeEach(() => backend.init?.(host()));
  afterEach(() => backend.destroy?.());

  return {
    backend,
    folder,
    host,
    save: (products: SourceProduct[], collections: SourceCollection[] = []) =>
      saveCatalog(folder(), { products, collections }, { replace: true }),
    async listIds(query: Partial<ProductQuery> = {}, context = USD) {
      const all = { sort: 'featured', offset: 0, limit: 250 } as const;
      const { items } = await backend.catalog.listProducts(context, { ...all, ...query });
      return items.map(({ id }) => id);
    },
    writeCsv(...lines: string[]) {
      const file = join(folder(), 'products.csv');
      writeFileSync(file, lines.join('\n'));
      return file;
    },
  };
}
