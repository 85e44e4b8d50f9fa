import type { Parse, Row } from '../table/row.ts';
import { parseImageUrl, parseImageUrlOrPath } from './parse-cells.ts';
import { createNumberParsers, type NumberOptions, type NumberParsers } from './parse-numbers.ts';

/** What changes the meaning of a cell. */
export interface CellOptions extends NumberOptions {
  /** The folder of pictures. With one, a cell may name a picture by its path. */
  images?: string;
}

/** The parsers that depend on the options, or on the rest of the file. */
export interface CellParsers extends NumberParsers {
  currencyCode: string;
  image: Parse<string>;
}

/** The parsers for a file that keeps its prices and quantities in `numberFields`. */
export function createCellParsers<Field extends string>(
  rows: Row<Field>[],
  numberFields: Field[],
  options: CellOptions,
): CellParsers {
  return {
    ...createNumberParsers(rows, numberFields, options),
    currencyCode: options.currencyCode,
    image: options.images === undefined ? parseImageUrl : parseImageUrlOrPath,
  };
}
