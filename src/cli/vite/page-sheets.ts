import { createHash } from 'node:crypto';
import { listComponents } from '../../layout/page.ts';
import { STATIC_PATH, filesIn, type Sheet } from '../../server/http/bundle.ts';
import type { Built, BuiltFile, PageRoot } from './built.ts';

/**
 * Joins the stylesheets of each page into one. A page has twenty or so, each of a few hundred
 * bytes, and nothing shows until the last has come.
 */
export function joinStyles(
  pages: PageRoot[],
  { manifest, widgets }: Pick<Built, 'manifest' | 'widgets'>,
  files: BuiltFile[],
): (Sheet & BuiltFile)[] {
  const texts = new Map(files.map(({ url, content }) => [url, content]));
  const sheets = pages.flatMap(({ root }) => {
    const sources = listComponents(root).flatMap((name) => widgets.get(name) ?? []);
    // An @import counts only at the top of a file.
    const holds = filesIn(manifest, sources).styles.filter(
      (url, index) => index === 0 || !texts.get(url)?.includes('@import'),
    );
    if (holds.length < 2) return [];
    const content = Buffer.concat(holds.flatMap((url) => texts.get(url) ?? []));
    const hash = createHash('sha256').update(content).digest('base64url').slice(0, 8);
    return { url: `${STATIC_PATH}/page-${hash}.css`, holds, content };
  });
  const distinct = new Map(sheets.map((sheet) => [sheet.url, sheet]));
  return [...distinct.values()].toSorted((a, b) => b.holds.length - a.holds.length);
}
