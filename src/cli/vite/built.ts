import type { Rolldown } from 'vite';
import type { WidgetNode } from '../../layout/page.ts';
import type { Storefront } from '../../server/assets/storefront.ts';
import type { Manifest } from '../../server/http/bundle.ts';

/** What the build of the shop's browser code has made. */
export interface Built {
  manifest: Omit<Manifest, 'designer' | 'sheets'>;
  /** Source files, by the plug-in's name. */
  widgets: Map<string, string>;
  subscribers: Map<string, string>;
}

export interface BuiltFile {
  url: string;
  content: Buffer;
}

/** A page's file, and its widgets in one site and locale. */
export interface PageRoot {
  file: string;
  root: WidgetNode;
}

export function listFiles(output: Rolldown.RolldownOutput['output']): BuiltFile[] {
  return output.map((file) => ({
    url: `/${file.fileName}`,
    content: Buffer.from(file.type === 'chunk' ? file.code : file.source),
  }));
}

export function listPageRoots({ siteLocales }: Storefront): PageRoot[] {
  return siteLocales
    .flatMap(({ byAddress, byType }) => [...byAddress.values(), ...byType.values()])
    .map(({ file, asset }) => ({ file, root: asset.root }));
}
