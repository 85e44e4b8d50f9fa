/** The most bytes in a picture that joins the media library. */
export const MAX_UPLOAD_BYTES = 20_000_000;
/** The largest picture that is decoded. */
export const MAX_MEGAPIXELS = 50;
/** The longest that one conversion may take. */
export const TIMEOUT_SECONDS = 30;

/** By the name that sharp gives a format when it reads it. */
const FORMATS = [
  { name: 'jpeg', extension: 'jpg', options: { quality: 92 } },
  { name: 'png', extension: 'png', options: {} },
  { name: 'webp', extension: 'webp', options: { quality: 92 } },
  { name: 'gif', extension: 'gif', options: {} },
  { name: 'heif', extension: 'avif', options: { quality: 75, effort: 1 } },
] as const;

/** A picture that is fit to publish. */
export interface CleanPicture {
  data: Buffer;
  /** That of its real type. */
  extension: string;
  width: number;
  height: number;
}

/** Why a file cannot be published as a picture. */
export class PictureError extends Error {
  override readonly name = 'PictureError';
  readonly code: 'IMAGE_TOO_LARGE' | 'IMAGE_UNREADABLE';

  constructor(code: PictureError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

/**
 * Encodes a picture anew, upright and in its own format. Only pixels survive that: no location, and
 * nothing that was appended to the file.
 */
export async function cleanPicture(bytes: Buffer): Promise<CleanPicture> {
  if (bytes.length === 0) refuseType();
  const { default: sharp } = await import('sharp');
  const image = sharp(bytes, { animated: true, limitInputPixels: false });

  // This reads the header alone, so the limit holds before any pixel is decoded.
  const header = await image.metadata().catch(refuseType);
  const { name, extension, options } =
    FORMATS.find((each) => each.name === header.format) ?? refuseType();
  if (header.width * header.height > MAX_MEGAPIXELS * 1e6) {
    const message = `A picture may have ${MAX_MEGAPIXELS} megapixels at most, in all its frames.`;
    throw new PictureError('IMAGE_TOO_LARGE', message);
  }

  const { data, info } = await image
    .autoOrient()
    .toFormat(name === 'heif' ? 'avif' : name, options)
    .timeout({ seconds: TIMEOUT_SECONDS })
    .toBuffer({ resolveWithObject: true })
    .catch(refuseType);
  return { data, extension, width: info.width, height: info.pageHeight ?? info.height };
}

function refuseType(): never {
  const message = 'The file cannot be read as a JPEG, PNG, WebP, GIF or AVIF picture.';
  throw new PictureError('IMAGE_UNREADABLE', message);
}
