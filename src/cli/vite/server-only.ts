import type { Plugin } from 'vite';
import { sourceOf } from '../../server/http/bundle.ts';
import type { Endpoint } from '../../store/endpoint.ts';
import { exposureOf } from '../../store/endpoint-oauth.ts';
import { createLoaders, type Plugins } from '../../store/plugins.ts';
import { sourceName } from './tag-sources.ts';

/** Gives the server-only endpoints, by source file. */
export type FindServerOnly = () => Promise<Map<string, Endpoint>>;

/** Loads every endpoint to see which are server-only. It rejects rather than leave one in doubt. */
export async function findServerOnly(plugins: Plugins): Promise<Map<string, Endpoint>> {
  const { endpoints } = createLoaders(plugins);
  const found = new Map<string, Endpoint>();
  for (const name of endpoints.names) {
    const module = await endpoints.load(name);
    const exposure = exposureOf(name, module.default);
    if (exposure) throw new Error(exposure);
    if (!module.default.serverOnly) continue;
    const source = sourceOf(module);
    if (!source) {
      throw new Error(
        `The server-only endpoint "${name}" cannot be kept out of the browser. ` +
          'Make it the default export of a file in this workspace, and register a plain import() of that.',
      );
    }
    found.set(source, module.default);
  }
  return found;
}

/** In the browser's code, puts a marker in place of each server-only endpoint and all it imports. */
export function stubServerOnly(root: string, find?: FindServerOnly): Plugin {
  return {
    name: 'awning:server-only',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    load: {
      filter: { id: /\.m?[jt]sx?($|\?)/ },
      async handler(id) {
        const endpoint = (await find?.())?.get(sourceName(root, id));
        if (!endpoint) return undefined;
        return `export default ${JSON.stringify({ serverOnly: true, queue: endpoint.queue })};`;
      },
    },
  };
}
