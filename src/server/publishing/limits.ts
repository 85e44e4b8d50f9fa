import type { InstanceAsset, RegionAsset } from '../../layout/asset-schemas.ts';
import { fileNamed } from '../../layout/edit/tree.ts';
import { HttpError } from '../http/http-error.ts';
import { fileOf, isHolder, type Contents } from './documents.ts';

/** The most bytes in one save. */
export const MAX_SAVE_BYTES = 5_000_000;
/** The most documents in one save, or in one publication. */
export const MAX_DOCUMENTS = 250;

const MAX_DOCUMENT_BYTES = 1_000_000;
const MAX_JSON_DEPTH = 50;
/** The most widgets in one layout, with those of its shared instances. */
export const MAX_WIDGETS = 2000;

/** Refuses JSON that is too large or too deep. Call it before anything walks the document. */
export function requireModestJson(path: string, json: object): void {
  let level: unknown[] = [json];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_JSON_DEPTH) refuse(path, `may nest ${MAX_JSON_DEPTH} levels deep at most.`);
    level = level.flatMap((each) => (typeof each === 'object' && each ? Object.values(each) : []));
  }
  if (Buffer.byteLength(JSON.stringify(json)) > MAX_DOCUMENT_BYTES) {
    refuse(path, `may have ${MAX_DOCUMENT_BYTES / 1e6} MB at most.`);
  }
}

/** Refuses a layout that grows too large. Shared instances multiply, so bytes do not show that. */
export function requireModestLayouts(before: Contents, after: Contents): void {
  const old = countWidgets(before);
  for (const [path, count] of countWidgets(after)) {
    if (count > Math.max(MAX_WIDGETS, old.get(path) ?? 0)) {
      refuse(path, `may have ${MAX_WIDGETS} widgets at most, with those of its shared instances.`);
    }
  }
}

function countWidgets(contents: Contents): Map<string, number> {
  const documents = Object.fromEntries(contents);
  const counts = new Map<string, number>();

  function inDocument(path: string | undefined): number {
    if (path === undefined) return 0;
    const content = documents[path];
    if (!counts.has(path)) {
      // This ends the count of an instance that holds itself.
      counts.set(path, 0);
      if (content && isHolder(content)) counts.set(path, inLayout(content.layout));
    }
    return counts.get(path) ?? 0;
  }
  const inEntry = (entry: string | InstanceAsset): number =>
    typeof entry === 'string' ? inDocument(fileNamed(documents, entry)) : inLayout(entry.layout);
  const inLayout = (layout: RegionAsset[] = []): number =>
    layout.flatMap((region) => region.components).reduce((sum, each) => sum + 1 + inEntry(each), 0);

  for (const path of contents.keys()) inDocument(path);
  return counts;
}

function refuse(path: string, limit: string): never {
  throw new HttpError(413, 'DOCUMENT_TOO_LARGE', `${fileOf(path)}: ${limit}`);
}
