import { defineWidget } from 'awning';
import config from './config';

export default defineWidget({
  description: 'Pictures that lead to collections.',
  group: 'Catalog',
  icon: 'grid',
  config,
  hydrate: 'never',
});
