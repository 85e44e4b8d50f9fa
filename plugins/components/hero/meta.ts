import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'A large heading beside pictures, to open a page.',
  group: 'Content',
  icon: 'banner',
  minWidth: 8,
  config,
  hydrate: 'never',
});
