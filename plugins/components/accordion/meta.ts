import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'Sections that fold open.',
  group: 'Layout',
  icon: 'list',
  type: 'stack',
  config,
  hydrate: 'interaction',
});
