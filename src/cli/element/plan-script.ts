import path from 'node:path';
import type { ElementDefinition } from '../../element/protocol.ts';
import type { Loader } from '../../plugin/registry.ts';
import { sourceOf } from '../../server/http/bundle.ts';
import type { ServerOptions } from '../../server/server-options.ts';
import type { Endpoint } from '../../store/endpoint.ts';
import { createLoaders, type Loaders } from '../../store/plugins.ts';
import { findServerOnly } from '../vite/server-only.ts';
import { describeElement } from './describe-element.ts';

/** It turns actions into topics. The other subscribers, such as analytics, are for the store's pages. */
const ANNOUNCER = 'announce';

/** What goes into one script. */
export interface ScriptPlan {
  definitions: ElementDefinition[];
  /** Each plug-in's file, by kind and then by name. */
  sources: Record<keyof Loaders, Map<string, string>>;
  serverOnly: Map<string, Endpoint>;
}

/** Finds the plug-ins that these widgets need as elements. No other widget is taken along. */
export async function planScript(
  root: string,
  options: ServerOptions,
  names: string[],
): Promise<ScriptPlan> {
  const { components, actions, endpoints, subscribers } = createLoaders(options);
  const widgets = new Map(
    Object.entries(options.meta.components).filter(([name]) => components.has(name)),
  );
  const definitions = [...new Set(names)].map((name) => describeElement(name, widgets, names));
  const needed = definitions.flatMap((each) =>
    [each, ...each.providers].map(({ widget }) => widget),
  );

  async function filesOf(loader: Loader<object>, wanted: string[]): Promise<Map<string, string>> {
    const files = new Map<string, string>();
    for (const name of wanted.filter((each) => loader.has(each))) {
      const source = sourceOf(await loader.load(name));
      if (!source) {
        throw new Error(
          `--element: the file of "${name}" cannot be found. ` +
            'Make it the default export of a file, and register a plain import() of that.',
        );
      }
      files.set(name, path.resolve(root, source));
    }
    return files;
  }

  return {
    definitions,
    sources: {
      components: await filesOf(components, needed),
      actions: await filesOf(actions, actions.names),
      endpoints: await filesOf(endpoints, endpoints.names),
      subscribers: await filesOf(subscribers, [ANNOUNCER]),
    },
    serverOnly: await findServerOnly(options),
  };
}
