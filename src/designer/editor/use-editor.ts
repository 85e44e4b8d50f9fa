import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Site } from '../../layout/site.ts';
import type { Editor } from './editor.ts';
import type { EditorState, Snapshot } from './state.ts';

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error('This is outside the Design page.');
  return editor;
}

/** A part of the state. The selector must give a value that is in it, or a primitive. */
export function useEditorState<Value>(select: (state: EditorState) => Value): Value {
  const { get, subscribe } = useEditor();
  return useSyncExternalStore(subscribe, () => select(get()));
}

export function usePresent(): Snapshot {
  return useEditorState((state) => state.timeline.present);
}

/** The site and the locale that the canvas shows, which is the locale whose texts are edited. */
export function useSiteLocale(): {
  site: Site;
  locale: string;
  basePath: string;
  defaultLocale: string;
} {
  const { sites } = useEditor().design;
  const siteId = useEditorState(({ view }) => view.siteId);
  const locale = useEditorState(({ view }) => view.locale);
  const site = sites.find(({ id }) => id === siteId);
  if (!site) throw new Error(`There is no site "${siteId}".`);
  const basePath = site.locales.find(({ tag }) => tag === locale)?.basePath ?? '';
  return { site, locale, basePath, defaultLocale: site.locales[0]?.tag ?? locale };
}
