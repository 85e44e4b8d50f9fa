import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: 'Resets a password, by a link in an e-mail.',
  group: 'Account',
  icon: 'link',
  pageTypes: ['reset-password'],
  requiresPart: 'accounts',
  resources: { en, de, ja, ar },
});
