import { localeChain, type LocalizedText } from '../../plugin/resolve-strings.ts';

interface Locales {
  locale: string;
  defaultLocale: string;
}

/** A locale's own text: undefined where it would show another's. */
export function ownText(
  text: LocalizedText | undefined,
  { locale, defaultLocale }: Locales,
): string | undefined {
  if (typeof text !== 'object') return locale === defaultLocale ? text : undefined;
  return text[localeChain(locale).findLast((tag) => tag in text) ?? ''];
}

/**
 * Sets one locale's text and keeps the others. An emptied translation falls back to the default.
 */
export function withText(
  text: LocalizedText | undefined,
  locales: Locales,
  value: string,
): LocalizedText {
  const { locale, defaultLocale } = locales;
  const isDefault = locale === defaultLocale;
  if (typeof text !== 'object' && isDefault) return value;

  const [defaultLanguage = defaultLocale] = localeChain(defaultLocale);
  const byLocale = typeof text === 'object' ? text : { [defaultLanguage]: text ?? '' };
  const existing = localeChain(locale).findLast((tag) => tag in byLocale);
  // British English must not overwrite the default's "en".
  const key = existing && (isDefault || existing !== defaultLanguage) ? existing : locale;
  const { [key]: _, ...others } = byLocale;
  return value === '' && !isDefault ? others : { ...byLocale, [key]: value };
}
