import path from 'node:path';
import { build, normalizePath, type Plugin } from 'vite';
import type { Pack } from '../../server/packs.ts';
import { OWN_ROOT } from '../own-package.ts';
import { globalStylesheets } from '../vite/client-entry.ts';
import { viteConfig } from '../vite/config.ts';
import type { ScriptPlan } from './plan-script.ts';
import { toShadowCss } from './shadow-css.ts';

const ENTRY = '/@awning/element.js';

/** The CSS is known only after bundling, so the bundle is wrapped in a function that takes it. */
const CSS_PARAMETER = 'awningElementCss';

const ownFile = (name: string): string => normalizePath(path.join(OWN_ROOT, 'src/element', name));
const quote = (file: string): string => JSON.stringify(normalizePath(file));

function entryCode(stylesheets: string[], { definitions, sources }: ScriptPlan): string {
  const registries = Object.entries(sources).map(([kind, files]) => {
    const imports = [...files].map(
      ([name, file]) => `${JSON.stringify(name)}: () => import(${quote(file)})`,
    );
    return `${kind}: { ${imports.join(', ')} }`;
  });
  return [
    ...stylesheets.map((file) => `import ${quote(file)};`),
    `import { defineElements } from ${quote(ownFile('define-elements.ts'))};`,
    `const definitions = ${JSON.stringify(definitions)};`,
    `defineElements({ definitions, css: ${CSS_PARAMETER}, ${registries.join(', ')} });`,
  ].join('\n');
}

function elementEntry(stylesheets: string[], plan: ScriptPlan): Plugin {
  const jsxRuntime = ownFile('jsx-runtime.ts');
  return {
    name: 'awning:element-entry',
    enforce: 'pre',
    resolveId(id, importer) {
      if (id === 'react/jsx-runtime' && importer !== jsxRuntime) return jsxRuntime;
      return id === ENTRY ? id : undefined;
    },
    load: (id) => (id === ENTRY ? entryCode(stylesheets, plan) : undefined),
  };
}

/** The text of one classic script, with its CSS and the files that its widgets import inside. */
export async function bundleScript(root: string, packs: Pack[], plan: ScriptPlan): Promise<string> {
  const config = viteConfig(root, packs, async () => plan.serverOnly);
  const result = await build({
    ...config,
    plugins: [elementEntry(globalStylesheets(root, packs), plan), config.plugins],
    build: {
      write: false,
      cssCodeSplit: false,
      assetsInlineLimit: () => true,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: ENTRY,
        output: { format: 'iife' },
        // Vite's helper for lazy chunks mentions it, and a single file has none.
        transform: { define: { 'import.meta': '{}' } },
      },
    },
  });
  if (!('output' in result)) throw new Error('The build made no script.');

  const [{ code }, ...files] = result.output;
  const css = files
    .flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? [file] : []))
    .map(({ source }) => Buffer.from(source).toString());
  const argument = JSON.stringify(toShadowCss(css.join('')));
  return `(function(${CSS_PARAMETER}){${code}\n})(${argument});\n`;
}
