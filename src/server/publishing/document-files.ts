import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_SITE } from '../../layout/site-schema.ts';
import { writeAtomically } from '../../media/write-atomically.ts';
import { listJsonFiles } from '../assets/read-assets.ts';
import { decode, readJson } from '../assets/read-json.ts';
import {
  fileOf,
  FOLDERS,
  parseDocument,
  REDIRECTS,
  SITES,
  type Changes,
  type Contents,
} from './documents.ts';
import { editJson, formatJson } from './edit-json.ts';

/** The documents of an assets folder, parsed. With no file for them, the sites are the default. */
export async function readDocuments(directory: string): Promise<Contents> {
  const { id, name, locales, currencies } = DEFAULT_SITE;
  const site = { id, name, locales: locales.map(({ tag }) => tag), currencies };
  const contents = new Map<string, object>([[SITES, { sites: [site] }]]);

  const paths = [SITES, REDIRECTS].filter((path) => existsSync(join(directory, path)));
  for (const folder of Object.keys(FOLDERS))
    paths.push(...(await listJsonFiles(directory, folder)));
  for (const path of paths) {
    const json = await readJson(join(directory, path), fileOf(path), z.looseObject({}));
    contents.set(path, parseDocument(path, json));
  }
  return contents;
}

/** Writes and deletes files, changing as few lines as it can. If one fails, all are put back. */
export async function writeDocuments(directory: string, changes: Changes): Promise<void> {
  const originals = new Map<string, Buffer | null>();
  try {
    for (const [path, content] of changes) {
      const file = join(directory, path);
      const original = existsSync(file) ? await readFile(file) : null;
      await replaceFile(file, content && Buffer.from(textFor(path, original, content)));
      originals.set(file, original);
    }
  } catch (error) {
    for (const [file, original] of originals) await replaceFile(file, original);
    throw error;
  }
}

function textFor(path: string, original: Buffer | null, content: object): string {
  const text = original && decode(original);
  return text
    ? editJson(text, parseDocument(path, JSON.parse(text)), content)
    : formatJson(content);
}

function replaceFile(file: string, bytes: Buffer | null): Promise<void> {
  return bytes ? writeAtomically(file, bytes) : rm(file, { force: true });
}
