// Runs the registries of metas from source, so that the docs need no build.
import { runnerImport } from 'vite';
import { entryPoints, fileOf, ROOT } from './entry-points.js';

const ALL_METAS = '\0all-metas';
const NO_STYLES = '\0no-styles';

const registries = entryPoints.flatMap(({ specifier, file }) => {
  const kind = /^awning\/plugins\/(\w+)\/meta$/.exec(specifier)?.[1];
  return kind ? `export * as ${kind} from ${JSON.stringify(file)};` : [];
});

const plugin = {
  name: 'metas',
  enforce: 'pre',
  resolveId(id) {
    if (id === 'all-metas') return ALL_METAS;
    // A meta may import texts from awning/ui, whose stylesheets cannot be run.
    if (id.endsWith('.css')) return NO_STYLES;
    return undefined;
  },
  load: (id) => ({ [ALL_METAS]: registries.join('\n'), [NO_STYLES]: "export default '';" })[id],
};

const { module } = await runnerImport('all-metas', {
  root: ROOT,
  logLevel: 'error',
  plugins: [plugin],
  resolve: {
    alias: [
      { find: /^awning$/, replacement: fileOf('awning') },
      { find: /^awning\/ui$/, replacement: fileOf('awning/ui') },
    ],
  },
});

/** The metas of one kind of stock plug-in, as `[name, meta]` in alphabetical order. */
export function metasOf(kind) {
  return Object.entries(module[kind]).toSorted(([a], [b]) => a.localeCompare(b, 'en'));
}
