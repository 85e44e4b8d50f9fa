import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { ELEMENTS_FOLDER, type ElementDefinition } from '../../element/protocol.ts';
import { readSites } from '../../server/assets/read-assets.ts';
import { withSourceServer } from '../vite/with-source-server.ts';
import { entryFile } from '../workspace.ts';
import { bundleScript } from './bundle-script.ts';
import { planScript } from './plan-script.ts';

async function storeOrigin(root: string): Promise<string> {
  const [{ origin, hosts }] = await readSites(path.join(root, 'assets'));
  const local = `http://127.0.0.1:${process.env.PORT || 3000}`;
  return origin ?? (hosts[0] ? `https://${hosts[0]}` : local);
}

function exampleOf({ tag, widget, settings }: ElementDefinition): string {
  const needed = settings.filter((each) => each.definition.required || each.widget !== widget);
  return `<${tag}${needed.map(({ attribute }) => ` ${attribute}="…"`).join('')}></${tag}>`;
}

/** Writes one script for these widgets into `public/`, and tells how to use it. It leaves `dist/` alone. */
export async function buildElement(root: string, widgets: string[]): Promise<string> {
  entryFile(root, 'server');
  const store = await storeOrigin(root);
  const { plan, packs } = await withSourceServer(root, async ({ options }, _, found) => ({
    plan: await planScript(root, options, widgets),
    packs: found,
  }));
  const script = await bundleScript(root, packs, plan);

  const { definitions } = plan;
  const url = `/${ELEMENTS_FOLDER}/${definitions[0]?.tag}.js`;
  const file = path.join(root, 'public', url);
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, script);

  const kilobytes = Math.round(gzipSync(script).length / 1000);
  return [
    `Built public${url} (${kilobytes} kB gzipped). Paste this into a page:`,
    '',
    `  <script src="${store}${url}" defer></script>`,
    ...definitions.map((definition) => `  ${exampleOf(definition)}`),
    '',
    ...definitions
      .filter(({ settings }) => settings.length > 0)
      .map(({ tag, settings }) => {
        return `Attributes of ${tag}: ${settings.map(({ attribute }) => attribute).join(', ')}`;
      }),
    "List the page's origin in the store's environment: AWNING_ELEMENT_ORIGINS=https://blog.example.com",
  ].join('\n');
}
