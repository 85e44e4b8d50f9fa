import path from 'node:path';
import { isCSSRequest, normalizePath, type EnvironmentModuleNode, type ViteDevServer } from 'vite';
import type { Bundle } from '../../server/http/bundle.ts';
import type { Pack } from '../../server/packs.ts';
import { CLIENT_ENTRY, DESIGNER_ENTRY, globalStylesheets } from './client-entry.ts';

/** The browser's files as Vite serves them. Styles are linked, so no page shows without them. */
export function devBundle(vite: ViteDevServer, packs: Pack[]): Bundle {
  const { root } = vite.config;
  const { moduleGraph } = vite.environments.ssr;

  function linkTo(file: string): string {
    const relative = normalizePath(path.relative(root, file));
    return `${relative.startsWith('..') ? path.posix.join('/@fs', file) : `/${relative}`}?direct`;
  }

  return {
    buildId: 'development',
    development: true,
    designer: { scripts: [DESIGNER_ENTRY], styles: [] },
    filesFor(sources) {
      const seen = new Set<EnvironmentModuleNode>();
      const stylesOf = (module: EnvironmentModuleNode | undefined): string[] => {
        if (!module?.file || seen.has(module)) return [];
        seen.add(module);
        return isCSSRequest(module.file)
          ? [module.file]
          : [...module.importedModules].flatMap(stylesOf);
      };
      const modules = sources.map((source) =>
        moduleGraph.getModuleById(normalizePath(path.resolve(root, source))),
      );
      const styles = [...globalStylesheets(root, packs), ...modules.flatMap(stylesOf)];
      return { scripts: [CLIENT_ENTRY], styles: styles.map(linkTo) };
    },
  };
}
