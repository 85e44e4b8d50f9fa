import { readFile } from 'node:fs/promises';
import { MAX_MEGAPIXELS, TIMEOUT_SECONDS } from '../../media/clean-picture.ts';
import { HttpError } from '../http/http-error.ts';
import type { Source } from './find-source.ts';
import type { Variant } from './variant.ts';

const MAX_MEGABYTES = 50;

/** As sharp names them. AVIF is a kind of HEIF. */
const READABLE_FORMATS = ['jpeg', 'png', 'webp', 'heif'];

/** Makes a variant: upright, no larger than its source, and without the source's metadata. */
export async function convert(source: Source, variant: Variant): Promise<Buffer> {
  if (source.bytes === 0) refuseAsUnreadable();
  if (source.bytes > MAX_MEGABYTES * 1e6) refuseAsTooLarge();
  // Loaded on first use: a shop whose pictures are on other hosts never needs libvips in memory.
  const { default: sharp } = await import('sharp');
  const { width, height, format, quality, background } = variant;
  // Given a file's name, libvips would remember its content after it has changed.
  const bytes = await readFile(source.file);
  const image = sharp(bytes, { animated: format === 'webp', limitInputPixels: false });

  // This reads the header alone, so the limit holds before any pixel is decoded.
  const header = await image.metadata().catch(refuseAsUnreadable);
  if (!READABLE_FORMATS.includes(header.format)) refuseAsUnreadable();
  if (header.width * header.height > MAX_MEGAPIXELS * 1e6) refuseAsTooLarge();

  return image
    .autoOrient()
    .resize({ width, height, fit: 'inside', withoutEnlargement: true })
    .flatten(background ? { background } : false)
    .toFormat(format, { quality })
    .timeout({ seconds: TIMEOUT_SECONDS })
    .toBuffer()
    .catch(refuseAsUnreadable);
}

function refuseAsTooLarge(): never {
  const limits = `${MAX_MEGAPIXELS} megapixels and ${MAX_MEGABYTES} MB`;
  throw new HttpError(422, 'IMAGE_TOO_LARGE', `A source may have ${limits} at most.`);
}

function refuseAsUnreadable(): never {
  const message = 'The source cannot be read as a JPEG, PNG, WebP or AVIF picture.';
  throw new HttpError(422, 'IMAGE_UNREADABLE', message);
}
