import { directionOf } from '../layout/direction.ts';
import { toLocation, type Page } from '../layout/page.ts';
import { OWN_TEXTS } from '../plugin/own-texts/index.ts';
import { resolveStrings } from '../plugin/resolve-strings.ts';
import { mergeDelta } from '../store/merge-delta.ts';
import { initialState, type State } from '../store/state.ts';
import type { StoreTestOptions } from './options.ts';

export const DEFAULT_LOCALE = 'en-US';

const NO_WIDGETS = { root: { id: 'root', component: 'Root' }, strings: {} };

/** The state that a test starts from. */
export function testState(
  options: StoreTestOptions,
  { root, strings }: Pick<Page, 'root' | 'strings'> = NO_WIDGETS,
): State {
  const { locale = DEFAULT_LOCALE, currency = 'USD', url = '/' } = options;
  const page: Page = {
    ...toLocation(new URL(url, 'http://localhost'), ''),
    pageType: 'article',
    contextId: null,
    title: 'Test',
    description: '',
    private: false,
    ...options.page,
    root,
    strings: { ...strings, Awning: resolveStrings(OWN_TEXTS.Awning, [], locale) },
  };
  const site = {
    id: 'main',
    name: 'Shop',
    locales: [{ tag: locale, name: locale, basePath: '' }],
    currencies: [currency],
    timeZone: 'UTC',
    settings: {},
  };
  const empty = initialState(page, {
    site,
    locale,
    basePath: '',
    direction: directionOf(locale),
    numberingSystem: new Intl.NumberFormat(locale).resolvedOptions().numberingSystem,
    currencyCode: currency,
    signedIn: false,
    postedForm: null,
  });
  return mergeDelta(empty, options.state ?? {});
}
