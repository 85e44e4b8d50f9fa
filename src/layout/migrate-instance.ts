import type { WidgetMeta } from '../plugin/widget-meta.ts';
import type { InstanceAsset, RegionAsset } from './asset-schemas.ts';

/** Called for an instance that could not be upgraded, and which is left as it was. */
type Report = (path: (string | number)[], message: string) => void;

/** Brings an instance's settings, and those of all inside it, up to their widgets' versions. */
export function migrateInstance<Instance extends InstanceAsset>(
  instance: Instance,
  widgets: Map<string, WidgetMeta>,
  report: Report,
): Instance {
  const layout = instance.layout && migrateLayout(instance.layout, widgets, report);
  const migrated = layout ? { ...instance, layout } : instance;

  const { component, config = {}, version: stored = 1 } = instance;
  const meta = widgets.get(component);
  const version = meta?.version ?? 1;
  if (!meta || stored === version) return migrated;
  if (stored > version) {
    report(
      ['version'],
      `is ${stored}, but ${component} is at version ${version}. Upgrade the widget.`,
    );
    return migrated;
  }
  try {
    return {
      ...migrated,
      version,
      config: meta.migrate?.(structuredClone(config), stored) ?? config,
    };
  } catch (error) {
    report(
      ['config'],
      `${component} could not migrate it from version ${stored}: ${String(error)}`,
    );
    return migrated;
  }
}

export function migrateLayout(
  layout: RegionAsset[],
  widgets: Map<string, WidgetMeta>,
  report: Report,
): RegionAsset[] {
  return layout.map((region, index) => ({
    ...region,
    components: region.components.map((entry, place) =>
      typeof entry === 'string'
        ? entry
        : migrateInstance(entry, widgets, (path, message) =>
            report(['layout', index, 'components', place, ...path], message),
          ),
    ),
  }));
}
