import { readFile, stat } from 'node:fs/promises';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import type { z } from 'zod';
import { formatPlace, ProblemsError, type Problem } from '../../layout/problem.ts';

const MAX_BYTES = 5_000_000;

/** Reads a JSON file as an editor may have saved it. `file` is its name in messages. */
export async function readJson<Value>(
  fullPath: string,
  file: string,
  schema: z.ZodType<Value>,
): Promise<Value> {
  const fail = (place: string, message: string): never => {
    throw new ProblemsError([{ file, place, message }]);
  };
  if ((await stat(fullPath)).size > MAX_BYTES) fail('', 'is larger than 5 MB. Split it up.');

  const text = decode(await readFile(fullPath)) ?? fail('', 'is not UTF-8. Save it as UTF-8.');
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { disallowComments: true });
  if (errors[0]) fail(lineAndColumn(text, errors[0].offset), describeSyntaxError(errors[0]));
  return parseAsset(json, file, schema);
}

/** Validates JSON against a schema, and throws any problems under the name of `file`. */
export function parseAsset<Value>(json: unknown, file: string, schema: z.ZodType<Value>): Value {
  const result = schema.safeParse(json, { error: missingKeyMessage });
  if (result.success) return result.data;
  throw new ProblemsError(result.error.issues.flatMap((issue) => toProblems(file, issue, [])));
}

/** A JSON file's text, unless it is in no encoding of Unicode. */
export function decode(bytes: Buffer): string | undefined {
  // JSON begins with an ASCII character, so UTF-16 shows itself even with no byte-order mark.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

function describeSyntaxError({ error }: ParseError): string {
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  return `this is not valid JSON (${cause.toLowerCase()}). Check the commas, quotes and brackets.`;
}

function missingKeyMessage(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.input === undefined ? 'is missing. Add it.' : undefined;
}

function toProblems(file: string, issue: z.core.$ZodIssue, base: PropertyKey[]): Problem[] {
  const path = [...base, ...issue.path];
  if (issue.code === 'invalid_union' && issue.message === 'Invalid input') {
    // Of the alternatives, tell only of the one that the author evidently meant.
    const meant = issue.errors.find((issues) =>
      issues.every((each) => each.code !== 'invalid_type' || each.path.length > 0),
    );
    if (meant) return meant.flatMap((each) => toProblems(file, each, path));
  }
  return [{ file, place: formatPlace(path), message: issue.message }];
}
