import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { TWINS } from '../../server/http/serve-static.ts';
import type { BuiltFile } from './built.ts';

/** Pictures and WOFF fonts are compressed already. */
const COMPRESSIBLE = /\.(js|css|svg|json|txt|wasm|ttf|otf)$/;

/**
 * Writes a gzip and a Brotli copy beside each file, where that is smaller. Brotli's best quality,
 * 11, takes twenty times as long as 6. Returns each file's gzipped size, by URL.
 */
export async function precompress(
  outDir: string,
  files: BuiltFile[],
  quality: number,
): Promise<Map<string, number>> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality };
  const compressible = files.filter(({ url }) => COMPRESSIBLE.test(url));
  const sizes = compressible.map(async ({ url, content: plain }) => {
    const keep = async (suffix: string, twin: Buffer): Promise<number> => {
      const target = path.join(outDir, url + suffix);
      if (twin.length < plain.length) await writeFile(target, twin);
      return twin.length;
    };
    await keep(TWINS.br, await promisify(brotliCompress)(plain, { params }));
    const bytes = await keep(TWINS.gzip, await promisify(gzip)(plain, { level: 9 }));
    return [url, bytes] as const;
  });
  return new Map(await Promise.all(sizes));
}
