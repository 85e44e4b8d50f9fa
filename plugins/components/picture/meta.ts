import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'A picture from the media library.',
  group: 'Content',
  icon: 'picture',
  config,
  hydrate: 'never',
});
