/** The options that both converters take. */
export interface LocaleOptions {
  /** A BCP 47 tag, in which `_` may stand for `-`. The default is the runtime's. */
  locale?: string;
  /** The digits to write, such as `latn` or `arab`. The default is the locale's. */
  numberingSystem?: string;
  /** With `none`, `parse` takes only the form that `format` writes. The default is `full`. */
  lenientParse?: 'full' | 'none';
}

/** A copy of the options with a locale such as `de_CH`, as Java writes it, made a BCP 47 tag. */
export function withLocaleTag<Options extends LocaleOptions>(options: Options): Options {
  const { locale } = options;
  if (typeof locale !== 'string') return { ...options };
  // Java's own order has the script last, after a "#": zh_TW_#Hant.
  const tag = locale.replace(/^([a-z]+)_([a-z\d]*)_#([a-z]{4})$/i, '$1_$3_$2').replace(/_$/, '');
  return { ...options, locale: tag.replaceAll('_', '-') };
}
