import { defineWidget } from 'awning';
import { addressTexts } from 'awning/ui';
import config from './config';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  label: 'Address',
  description: 'Asks who the order is for, and where it goes.',
  group: 'Checkout',
  icon: 'person',
  pageTypes: ['checkout'],
  requiresContext: ['step'],
  config,
  requiresPart: 'checkout',
  resources: {
    en: { ...addressTexts.en, ...en },
    de: { ...addressTexts.de, ...de },
    ja: { ...addressTexts.ja, ...ja },
    ar: { ...addressTexts.ar, ...ar },
  },
});
