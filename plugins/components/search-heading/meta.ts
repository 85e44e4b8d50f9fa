import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: 'Says what was searched for.',
  group: 'Catalog',
  icon: 'heading',
  pageTypes: ['search'],
  requiresPart: 'search',
  resources: { en, de, ja, ar },
  hydrate: 'never',
});
