import type { ElementDefinition, ElementSetting } from '../../element/protocol.ts';
import { holdsWidgets } from '../../layout/placement-rules.ts';
import { didYouMean } from '../../plugin/did-you-mean.ts';
import type { WidgetMeta } from '../../plugin/widget-meta.ts';

/** Attributes and properties that every element has a meaning for already. */
const TAKEN = new Set(
  (
    'animate attributes autofocus before after blur children class className click dataset dir ' +
    'draggable focus hidden id inert innerHTML innerText is lang matches nonce part popover prefix ' +
    'publish remove role scroll slot spellcheck style tabIndex textContent title translate'
  ).split(' '),
);

function toKebabCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .replace(/[^a-z\d]+/gi, '-')
    .toLowerCase();
}

function settingsOf(widget: string, { config }: WidgetMeta): ElementSetting[] {
  return (config?.properties ?? [])
    .filter(({ type }) => type !== 'passwordType' && type !== 'sectionTitleType')
    .map((setting) => {
      const { id } = setting;
      const property = TAKEN.has(id) ? `setting${id.charAt(0).toUpperCase()}${id.slice(1)}` : id;
      // Labels and help are for the Design page.
      const definition = { ...setting, label: undefined, help: undefined };
      return { widget, property, attribute: toKebabCase(property), definition };
    });
}

/** What a widget is as an element. It throws for one that cannot stand on another page. */
export function describeElement(
  widget: string,
  widgets: Map<string, WidgetMeta>,
  others: string[],
): ElementDefinition {
  const meta = widgets.get(widget);
  if (!meta) {
    const fix =
      didYouMean(widget, widgets.keys()) ||
      ' Export it from both plugins/components/index.ts and meta.ts.';
    throw new Error(`--element: no widget named "${widget}".${fix}`);
  }
  if (meta.pageTypes) {
    const where = meta.pageTypes.length > 0 ? `${meta.pageTypes.join(' and ')} pages` : 'own frame';
    throw new Error(`--element: ${widget} works only in the store's ${where}. Choose another.`);
  }

  const settings = settingsOf(widget, meta);
  const providers = (meta.requiresContext ?? []).flatMap((context) => {
    const giving = [...widgets].filter(([, each]) => each.providesContext?.includes(context));
    // A stack would hide the widget, so only a container is put around it unasked.
    const container = giving.find(([, { type }]) => type === 'container');
    if (container) {
      settings.push(...settingsOf(...container));
      return [{ context, widget: container[0] }];
    }
    if (giving.some(([name]) => others.includes(name))) return [];
    const fix = giving[0] ? `Name ${giving[0][0]} too.` : 'No widget gives one.';
    throw new Error(`--element: ${widget} needs a ${context}. ${fix}`);
  });

  return {
    tag: `awning-${toKebabCase(widget)}`,
    widget,
    holdsWidgets: holdsWidgets(meta),
    providesContext: [...(meta.providesContext ?? [])],
    providers,
    settings,
  };
}
