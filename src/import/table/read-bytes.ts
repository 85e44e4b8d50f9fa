import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { fileError } from '../import-error.ts';
import { LIMITS } from '../limits.ts';

const MAX_BYTES = LIMITS.fileMegabytes * 1024 * 1024;

/** A file's content, or an `ImportError` if it is too large or cannot be read. */
export async function readBytes(file: string): Promise<Buffer> {
  const bytes = await readWithinLimit(file).catch((error: unknown) => {
    throw fileError(file, null, describeReadError(error));
  });
  if (bytes) return bytes;
  throw fileError(file, null, `the file is over ${LIMITS.fileMegabytes} MB. Split it.`);
}

async function readWithinLimit(file: string): Promise<Buffer | null> {
  const stats = await stat(file);
  if (stats.isFile()) return stats.size > MAX_BYTES ? null : readFile(file);
  // A pipe has no size, so it is read in chunks, to one byte past the limit.
  const bytes = Buffer.concat(await createReadStream(file, { end: MAX_BYTES }).toArray());
  return bytes.length > MAX_BYTES ? null : bytes;
}

function describeReadError(error: unknown): string {
  const code = typeof error === 'object' && error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT') return 'there is no such file. Check the path.';
  if (code === 'EISDIR') return 'this is a folder. Name a CSV file.';
  return `the file cannot be read (${String(error)}). Check its permissions.`;
}
