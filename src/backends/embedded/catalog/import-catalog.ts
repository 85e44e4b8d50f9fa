import type { CatalogSource, DeferredCatalog } from '../../../commerce/catalog-source.ts';
import type { DataPlace } from '../../../database/database.ts';
import { withOpenDatabase } from '../../../database/open-database.ts';
import type { Queries } from '../../../database/tables.ts';
import type { DecimalMark } from '../../../import/cells/read-number.ts';
import { formatWarnings } from '../../../import/import-error.ts';
import { importPictures } from '../../../import/pictures/import-pictures.ts';
import { openPictureFolder } from '../../../import/pictures/picture-folder.ts';
import { readExport } from '../../../import/read-export.ts';
import { readBytes } from '../../../import/table/read-bytes.ts';
import { addToLibrary, type SavedPicture } from '../../../media/media-library.ts';
import { shareMedia } from '../../../media/share-media.ts';
import { writeCatalog, type WriteCatalogOptions } from './write-catalog.ts';

/** How far an import has come, in products. */
export interface ImportProgress {
  step: 'Checking' | 'Illustrating' | 'Saving';
  done: number;
  total: number;
}

/** Where and how to import a file. */
export interface ImportOptions extends DataPlace {
  /** The currency of the file's prices. */
  currencyCode: string;
  /** The file's decimal mark. By default its unambiguous numbers decide. */
  decimal?: DecimalMark;
  /** The encoding of a file with no byte-order mark, such as `shift_jis`. */
  encoding?: string;
  /** A folder of pictures. Those that the file names join the media library. */
  images?: string;
  /** Removes all that the file does not have. */
  replace?: boolean;
  /** Only checks the file, and saves nothing. */
  dryRun?: boolean;
  onProgress?: (progress: ImportProgress) => void;
}

/** What the file holds, hidden products included. */
export interface ImportReport {
  products: number;
  variants: number;
  warnings: string[];
}

type SaveOptions = Omit<WriteCatalogOptions, 'demo'> & Pick<DataPlace, 'databaseUrl'>;

/** Imports a Shopify or WooCommerce export, whole or not at all, or throws an `ImportError`. */
export async function importCatalog(file: string, options: ImportOptions): Promise<ImportReport> {
  const { dataDirectory, databaseUrl, images, replace, dryRun, onProgress } = options;
  const progressOf = (step: ImportProgress['step']) => (done: number, total: number) =>
    onProgress?.({ step, done, total });

  const folder = images === undefined ? null : await openPictureFolder(images);
  const read = readExport(file, await readBytes(file), {
    ...options,
    onProgress: progressOf('Checking'),
  });
  const { products, pictures, warnings } = await importPictures(read.catalog.products, folder, {
    ...options,
    onProgress: progressOf('Illustrating'),
  });
  const report = {
    products: products.length,
    variants: read.variants,
    warnings: [...read.warnings, ...formatWarnings(file, warnings)],
  };
  if (dryRun) return report;

  const saved = await saveWithPictures(dataDirectory, { ...read.catalog, products }, pictures, {
    databaseUrl,
    replace,
    onProgress: (done) => progressOf('Saving')(done, products.length),
  });
  return { ...report, warnings: [...report.warnings, ...saved.warnings] };
}

/** Writes a catalog into a data folder in one transaction, creating the database if need be. */
export function saveCatalog(
  dataDirectory: string,
  catalog: CatalogSource,
  options: SaveOptions = {},
): Promise<{ warnings: string[] }> {
  return saveWithPictures(dataDirectory, catalog, [], options);
}

async function saveWithPictures(
  dataDirectory: string,
  catalog: CatalogSource | DeferredCatalog,
  pictures: SavedPicture[],
  options: SaveOptions,
): Promise<{ warnings: string[] }> {
  return withOpenDatabase({ dataDirectory, databaseUrl: options.databaseUrl }, async (database) => {
    await shareMedia(
      database,
      dataDirectory,
      pictures.map(({ url }) => url),
    );
    return database.write(async (db) => {
      for (const picture of pictures) await addToLibrary(db, picture);
      await writeCatalog(db, catalog, options);
      return { warnings: await warnOfDemoProducts(db) };
    });
  });
}

async function warnOfDemoProducts(db: Queries): Promise<string[]> {
  const { length } = await db.selectFrom('products').select('id').where('demo', '=', 1).execute();
  if (length === 0) return [];
  const remaining = length === 1 ? '1 demo product' : `${length} demo products`;
  return [`The shop still has ${remaining}. Import with --replace to keep only your own.`];
}
