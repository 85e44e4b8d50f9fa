import { defineWidget } from 'awning';
import ar from './locales/ar';
import de from './locales/de';
import en from './locales/en';
import ja from './locales/ja';

/** The frame around every page. Awning adds it for you, so a layout never names it. */
export default defineWidget({ type: 'container', pageTypes: [], resources: { en, de, ja, ar } });
