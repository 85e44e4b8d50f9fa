import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { RequestHandler } from 'express';
import type { Files } from '../../store/handover.ts';
import { serveStatic } from './serve-static.ts';

/** The URL path under which the build's files are served. */
export const STATIC_PATH = '/static';

/** The export by which the build tells, on the server, which source file a module came from. */
export const SOURCE_EXPORT = '__awningSource';

/** Several stylesheets, joined into one file. */
export interface Sheet {
  url: string;
  holds: string[];
}

/** `dist/manifest.json` */
export interface Manifest {
  buildId: string;
  /** Its first script starts the client. */
  entry: Files;
  designer: Files;
  /** By source file, for each module that is imported lazily. */
  modules: Record<string, Files>;
  /** One for each page that the build knew, the largest first. */
  sheets: Sheet[];
}

/** The browser's half of a workspace: built, or compiled on demand in development. */
export interface Bundle {
  buildId: string;
  development: boolean;
  /** What a page with these modules needs. The first script starts the client. */
  filesFor(sources: string[]): Files;
  /** The file that holds the most of these stylesheets, and no other. */
  sheetFor?(styles: string[]): Sheet | undefined;
  /** The Design page, which is a bundle of its own. */
  designer: Files;
  serve?: RequestHandler;
}

/** The source file of a plug-in's module. */
export function sourceOf(module: object | undefined): string | undefined {
  const source: unknown = module && Reflect.get(module, SOURCE_EXPORT);
  return typeof source === 'string' ? source : undefined;
}

/** What a page with these modules needs, each file once. */
export function filesIn(
  { entry, modules }: Pick<Manifest, 'entry' | 'modules'>,
  sources: string[],
): Files {
  const all = [entry, ...sources.flatMap((source) => modules[source] ?? [])];
  return {
    scripts: [...new Set(all.flatMap((files) => files.scripts))],
    styles: [...new Set(all.flatMap((files) => files.styles))],
  };
}

/** Opens what `awning build` wrote. */
export async function openBundle(distDirectory: string): Promise<Bundle> {
  const json = await readFile(path.join(distDirectory, 'manifest.json'), 'utf8');
  const manifest: Manifest = JSON.parse(json);
  const { buildId, designer, sheets } = manifest;
  return {
    buildId,
    development: false,
    designer,
    filesFor: (sources) => filesIn(manifest, sources),
    sheetFor: (styles) => sheets.find(({ holds }) => holds.every((url) => styles.includes(url))),
    serve: await serveStatic(path.join(distDirectory, 'client', STATIC_PATH)),
  };
}
