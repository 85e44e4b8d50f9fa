import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  label: 'Shipping',
  description: 'Chooses how the order is shipped.',
  group: 'Checkout',
  icon: 'right',
  pageTypes: ['checkout'],
  requiresContext: ['step'],
  requiresPart: 'checkout',
  resources: { en, de, ja, ar },
});
