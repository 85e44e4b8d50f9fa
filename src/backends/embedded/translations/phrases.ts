// Each translated text is a row of its own, so that each is updated and falls back on its own.
import { foldName } from '../../../commerce/catalog-names.ts';
import type { Translation } from '../../../commerce/catalog-source.ts';
import { parseStrings } from '../catalog/json-columns.ts';

/** The tables that hold phrases. */
export type PhraseTable = 'product_phrases' | 'collection_phrases';

/** What a phrase translates. No key holds a position, which a later import could change. */
export const KEYS = {
  name: 'name',
  sortName: 'sort_name',
  summary: 'summary',
  description: 'description',
  descriptionHtml: 'description_html',
  optionName: (option: string) => JSON.stringify(['option', option]),
  optionValue: (option: string, value: string) => JSON.stringify(['option', option, value]),
  imageAlt: (url: string) => JSON.stringify(['image', url]),
};

/** A `like` pattern for the keys of options' names and values. */
export const OPTION_KEYS = '["option",%';

/** The option, and perhaps the value, that a key stands for. */
export function optionOfKey(key: string): { name: string; value?: string } | undefined {
  const [kind, name = '', value] = key.startsWith('[') ? parseStrings(key) : [];
  return kind === 'option' ? { name, value } : undefined;
}

/** The texts of a translation that are not blank, each with its key. */
export function toPhrases(translation: Translation): { key: string; text: string }[] {
  const { name, options = {}, imageAlts = {} } = translation;
  const phrases = [
    { key: KEYS.name, text: name },
    { key: KEYS.sortName, text: name && foldName(name) },
    { key: KEYS.summary, text: translation.summary },
    { key: KEYS.description, text: translation.description },
    { key: KEYS.descriptionHtml, text: translation.descriptionHtml },
    ...Object.entries(options).flatMap(([option, { name: optionName, values = {} }]) => [
      { key: KEYS.optionName(option), text: optionName },
      ...Object.entries(values).map(([value, text]) => ({
        key: KEYS.optionValue(option, value),
        text,
      })),
    ]),
    ...Object.entries(imageAlts).map(([url, text]) => ({ key: KEYS.imageAlt(url), text })),
  ];
  return phrases.flatMap(({ key, text }) => (text ? { key, text } : []));
}
