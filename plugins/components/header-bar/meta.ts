import { defineWidget } from 'awning';

export default defineWidget({
  description: 'A row for the logo, the menu and the cart.',
  group: 'Header and footer',
  icon: 'banner',
  type: 'container',
  hydrate: 'never',
});
