/** Node 20 has `textInfo`; later versions have `getTextInfo()` in its place. */
interface LocaleWithTextInfo extends Intl.Locale {
  textInfo?: { direction?: string };
}

/** Which way a locale's text runs. */
export function directionOf(tag: string): 'ltr' | 'rtl' {
  const locale: LocaleWithTextInfo = new Intl.Locale(tag);
  const getTextInfo: unknown = Reflect.get(locale, 'getTextInfo');
  const info: LocaleWithTextInfo['textInfo'] =
    typeof getTextInfo === 'function' ? getTextInfo.call(locale) : locale.textInfo;
  return info?.direction === 'rtl' ? 'rtl' : 'ltr';
}
