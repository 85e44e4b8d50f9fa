import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: 'Creates an account.',
  group: 'Account',
  icon: 'person',
  pageTypes: ['registration'],
  requiresPart: 'accounts',
  resources: { en, de, ja, ar },
});
