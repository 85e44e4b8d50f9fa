import { fileError } from '../import-error.ts';
import { LIMITS } from '../limits.ts';
import type { DecodedFile } from './decode-file.ts';
import type { Format } from './format.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const BYTES_SEARCHED = 256 * 1024;

/** Where a file's table starts, how its cells are separated, and whose columns it has. */
export interface HeaderPlace {
  line: number;
  /** In bytes from the start of the file. */
  offset: number;
  delimiter: string;
  format: Format<string>;
}

/** Finds the line, the delimiter and the format that give the most known column names. */
export function findHeader({ name, utf8 }: DecodedFile, formats: Format<string>[]): HeaderPlace {
  const start = utf8.toString('utf8', 0, BYTES_SEARCHED);
  const lines = start.split(/(?<=\n|\r(?!\r?\n))/, LIMITS.linesAboveHeader + 1);
  let best: HeaderPlace | undefined;
  let mostFields = 1;
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    const byteOrderMarks = Buffer.byteLength(/^\ufeff*/.exec(line)?.[0] ?? '');
    for (const delimiter of DELIMITERS) {
      for (const format of formats) {
        const fields = line.split(delimiter).flatMap((cell) => format.fieldNamed(cell) ?? []);
        const { size } = new Set(fields);
        if (size <= mostFields) continue;
        mostFields = size;
        best = { line: index + 1, offset: offset + byteOrderMarks, delimiter, format };
      }
    }
    offset += Buffer.byteLength(line);
  }
  if (best) return best;
  const problem = start.trim() ? 'no row names columns such as "Title" or "SKU"' : 'it is empty';
  const platforms = formats.map(({ platform }) => platform).join(' or ');
  throw fileError(name, null, `${problem}. Export your products from ${platforms}, in English.`);
}
