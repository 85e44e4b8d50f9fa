import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'An announcement on a coloured panel.',
  group: 'Content',
  icon: 'banner',
  minWidth: 3,
  config,
  hydrate: 'never',
});
