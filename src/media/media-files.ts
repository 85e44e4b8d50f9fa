import { createHash } from 'node:crypto';
import path from 'node:path';
import { mediaDirectory } from '../database/media-table.ts';
import { writeAtomically } from './write-atomically.ts';

/** The URL path under which the media folder is served. */
export const MEDIA_PATH = '/media';

const MAX_STEM_LENGTH = 60;

/** Whether a file is named as `saveMedia` names them, so that its content never changes. */
export function hasChecksum(file: string): boolean {
  return /\.[\da-f]{16}\.[a-z\d]+$/.test(file);
}

/** The URL that `saveMedia` gives a file: `Blue Mug.JPG` is `/media/blue-mug.<checksum>.jpg`. */
export function mediaUrl(fileName: string, bytes: Uint8Array): string {
  // Some browsers upload a file under its whole Windows path. This reads both kinds of slash.
  const { name, ext } = path.win32.parse(fileName.toLowerCase());
  const letters = name.normalize('NFKD').replace(/\p{M}/gu, '').slice(0, MAX_STEM_LENGTH);
  const stem = letters.match(/[a-z\d]+/g)?.join('-') ?? 'file';
  const checksum = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  return `${MEDIA_PATH}/${stem}.${checksum}${/^\.[a-z\d]{1,8}$/.test(ext) ? ext : '.bin'}`;
}

/** Stores a file in the media folder, whatever its name holds, and resolves to its URL. */
export async function saveMedia(
  dataDirectory: string,
  fileName: string,
  bytes: Uint8Array,
): Promise<string> {
  const url = mediaUrl(fileName, bytes);
  await writeAtomically(path.join(mediaDirectory(dataDirectory), path.basename(url)), bytes);
  return url;
}
