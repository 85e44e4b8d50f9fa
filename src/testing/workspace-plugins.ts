import path from 'node:path';
import { findScript } from '../cli/find-script.ts';
import type { WidgetMeta } from '../plugin/widget-meta.ts';
import type { Plugins } from '../store/plugins.ts';

/** One of the registries of the workspace in which the tests run. */
async function registry<Entry>(file: string): Promise<Record<string, Entry>> {
  const found = findScript('.', `plugins/${file}`);
  return found ? { ...(await import(path.resolve(found))) } : {};
}

export async function workspacePlugins(added: Partial<Plugins> = {}): Promise<Plugins> {
  return {
    components: { ...(await registry('components/index')), ...added.components },
    actions: { ...(await registry('actions/index')), ...added.actions },
    endpoints: { ...(await registry('endpoints/index')), ...added.endpoints },
    subscribers: { ...(await registry('subscribers/index')), ...added.subscribers },
  };
}

export function workspaceWidgets(): Promise<Record<string, WidgetMeta>> {
  return registry('components/meta');
}
