import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { groupBy } from '../../commerce/group-by.ts';
import { isPictureUrl } from '../../commerce/sanitize-html.ts';
import { fileError } from '../import-error.ts';

/** A merchant's folder of pictures. */
export interface PictureFolder {
  /** The files that fit a URL or a relative path best. With more than one it is ambiguous. */
  find(reference: string): string[];
}

/** Lists the folder once. A reference is only looked up in that list, so none leads outside. */
export async function openPictureFolder(folder: string): Promise<PictureFolder> {
  const files = await listFiles(folder).catch(() => {
    throw fileError(folder, null, 'this is not a folder that can be read. Check --images.');
  });
  const entries = files.map((file) => ({ file, parts: toParts(path.relative(folder, file)) }));
  const byName = groupBy(entries, ({ parts }) => parts[0]);

  return {
    find(reference) {
      const isUrl = isPictureUrl(reference);
      const wanted = toParts(isUrl ? pathOf(reference) : reference);
      if (wanted.includes('..')) return [];
      const fits = (byName.get(wanted[0]) ?? []).flatMap(({ file, parts }) => {
        const parting = parts.findIndex((part, index) => part !== wanted[index]);
        if (parting < 0) return { file, score: parts.length + 0.5 };
        // "red/front.jpg" must not find "blue/front.jpg", but a URL's folders are its server's.
        return isUrl || parting === wanted.length ? { file, score: parting } : [];
      });
      const best = Math.max(...fits.map(({ score }) => score));
      return fits.filter(({ score }) => score === best).map(({ file }) => file);
    },
  };
}

/** Leaves out hidden files, and symbolic links, which may lead anywhere. */
async function listFiles(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const lists = entries
    .filter(({ name }) => !name.startsWith('.'))
    .map(async (entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return listFiles(file);
      return entry.isFile() ? [file] : [];
    });
  return (await Promise.all(lists)).flat();
}

/** The file's name and then its folders, in any case, as on Windows and macOS. */
function toParts(filePath: string): string[] {
  const parts = filePath.normalize().toLowerCase().split(/[/\\]/);
  return parts.filter((part) => part !== '' && part !== '.').toReversed();
}

function pathOf(url: string): string {
  return unescape(url.replace(/^https?:\/\/[^/]*|[?#].*/gi, ''));
}
