import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'Rows and columns that hold other widgets.',
  group: 'Layout',
  icon: 'columns',
  type: 'container',
  config,
  hydrate: 'never',
});
