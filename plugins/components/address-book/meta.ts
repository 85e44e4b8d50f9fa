import { defineWidget } from 'awning';
import { addressTexts } from 'awning/ui';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: "The shopper's saved addresses.",
  group: 'Account',
  icon: 'page',
  pageTypes: ['profile'],
  requiresPart: 'accounts',
  resources: {
    en: { ...addressTexts.en, ...en },
    de: { ...addressTexts.de, ...de },
    ja: { ...addressTexts.ja, ...ja },
    ar: { ...addressTexts.ar, ...ar },
  },
});
