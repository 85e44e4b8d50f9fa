import { defineWidget } from 'awning';
import config from './config';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

export default defineWidget({
  description: "The name of the page's collection.",
  group: 'Catalog',
  icon: 'heading',
  config,
  resources: { en, de, ja, ar },
  hydrate: 'never',
});
