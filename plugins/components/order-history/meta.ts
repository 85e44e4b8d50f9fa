import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: "The shopper's orders.",
  group: 'Account',
  icon: 'history',
  pageTypes: ['profile'],
  requiresPart: 'accounts',
  resources: { en, de, ja, ar },
});
