const OFFSET_BYTES = 4;

/**
 * Packs texts into one buffer: where each starts and the last ends, and then their UTF-8. Node lets
 * its heap grow to four times what is in use, so a large file's cells are kept outside it.
 */
export function packTexts(texts: string[]): Buffer {
  let offset = (texts.length + 1) * OFFSET_BYTES;
  const size = texts.reduce((sum, text) => sum + Buffer.byteLength(text), offset);
  const packed = Buffer.allocUnsafe(size);
  packed.writeUInt32LE(offset);
  for (const [index, text] of texts.entries()) {
    if (text) offset += packed.write(text, offset);
    packed.writeUInt32LE(offset, (index + 1) * OFFSET_BYTES);
  }
  return packed;
}

/** One of the texts that `packTexts` was given. */
export function unpackText(packed: Buffer, index: number): string {
  const start = packed.readUInt32LE(index * OFFSET_BYTES);
  return packed.toString('utf8', start, packed.readUInt32LE((index + 1) * OFFSET_BYTES));
}
