import type { Picture } from '../commerce/catalog.ts';
import type { LocalizedText } from './resolve-strings.ts';

interface Labelled {
  /** What a merchandiser sees beside the field. */
  label?: LocalizedText;
  /** In place of `label`: the name of a text in the config's `locales`. */
  labelResourceId?: string;
}

interface Setting<Type extends string, Value> extends Labelled {
  /** The name of the prop that carries the value. */
  id: string;
  type: Type;
  help?: LocalizedText;
  helpTextResourceId?: string;
  defaultValue?: Value;
  required?: boolean;
}

/** Characters of a text, or entries of a list. */
interface Lengths {
  minLength?: number;
  maxLength?: number;
}

interface TextRules extends Lengths {
  /** A regular expression that the whole text must match. */
  pattern?: string;
}

interface Options {
  options: readonly (Labelled & { value: string })[];
}

/** A picture as an asset stores it. */
export interface MediaValue {
  url: string;
  alt?: LocalizedText;
}

/** One thing that a merchandiser can set, on a widget or on a site. */
export type SettingDefinition =
  | (Setting<'stringType' | 'richTextType' | 'urlType', LocalizedText> & TextRules)
  | (Setting<'passwordType', never> & TextRules)
  | Setting<'booleanType', boolean>
  | (Setting<'numberType', number> & { min?: number; max?: number; integer?: boolean })
  | (Setting<'optionType', string> & Options)
  | (Setting<'multiSelectOptionType', readonly string[]> & Options & Lengths)
  | (Setting<'collectionType', readonly string[]> & Lengths)
  | Setting<'mediaType', MediaValue>
  | Setting<'sectionTitleType', never>;

/** A widget's settings, or one group of a site's. */
export interface WidgetConfig {
  properties?: readonly SettingDefinition[];
  /** Labels and help texts by locale tag, and then by resource id. */
  locales?: Record<string, Record<string, string>>;
}

/** The values of one widget instance's settings, by id. */
export type Settings = Record<string, unknown>;

type OptionOf<Definition> = Definition extends { options: readonly { value: infer Value }[] }
  ? Value
  : never;

interface ValueByType<Definition> {
  stringType: string;
  richTextType: string;
  urlType: string;
  booleanType: boolean;
  numberType: number;
  optionType: OptionOf<Definition>;
  multiSelectOptionType: OptionOf<Definition>[];
  collectionType: string[];
  mediaType: Picture;
}

/** Passwords and section titles do not become props. */
type Given = { id: string; type: keyof ValueByType<never> };
type AlwaysSet = { defaultValue: unknown } | { required: true };

type Props<Each extends Given> = {
  [One in Extract<Each, AlwaysSet> as One['id']]: ValueByType<One>[One['type']];
} & { [One in Exclude<Each, AlwaysSet> as One['id']]?: ValueByType<One>[One['type']] };

/** The settings that a widget with this config receives. */
export type SettingsOf<Config> = Config extends { properties: readonly (infer Each)[] }
  ? Props<Extract<Each, Given>>
  : unknown;

/** Declares settings in a file of their own, keeping their exact types. */
export function defineConfig<const Config extends WidgetConfig>(config: Config): Config {
  return config;
}
