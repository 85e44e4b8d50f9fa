import path from 'node:path';
import { normalizePath, type ESTree, type Plugin } from 'vite';
import type { Loader } from '../../plugin/registry.ts';
import { SOURCE_EXPORT, sourceOf } from '../../server/http/bundle.ts';

/** A module's file, relative to the workspace: the same in the server's build and the client's. */
export function sourceName(root: string, moduleId: string): string {
  return normalizePath(path.relative(root, moduleId.replace(/\?.*/, '')));
}

/**
 * On the server, has each module with a default export tell its source file. A registry holds only
 * functions that import, so this is how the server learns which browser files belong to a widget.
 */
export function tagSources(root: string): Plugin {
  return {
    name: 'awning:tag-sources',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      filter: { id: { include: /\.m?[jt]sx?$/, exclude: /^\0/ }, code: /\bdefault\b/ },
      handler(code, id) {
        if (!this.parse(code).body.some(exportsDefault)) return undefined;
        const tag = `export const ${SOURCE_EXPORT} = ${JSON.stringify(sourceName(root, id))};`;
        return { code: `${code}\n${tag}\n`, map: null };
      },
    },
  };
}

/** The source file of each plug-in, by name. One that the server cannot load is left out. */
export async function findSources(loader: Loader<object>): Promise<Map<string, string>> {
  await Promise.allSettled(loader.names.map((name) => loader.load(name)));
  return new Map(
    loader.names.flatMap((name) => {
      const source = sourceOf(loader.peek(name));
      return source ? [[name, source]] : [];
    }),
  );
}

function exportsDefault(node: ESTree.Program['body'][number]): boolean {
  if (node.type !== 'ExportNamedDeclaration') return node.type === 'ExportDefaultDeclaration';
  return node.specifiers.some(
    ({ exported }) => exported.type === 'Identifier' && exported.name === 'default',
  );
}
