import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: 'Confirms an order, and says how it stands.',
  group: 'Checkout',
  icon: 'bag',
  pageTypes: ['order-confirmation'],
  requiresPart: 'checkout',
  resources: { en, de, ja, ar },
});
