import { defineWidget } from 'awning';

export default defineWidget({
  description: "The shop's name or logo. It leads home.",
  group: 'Header and footer',
  icon: 'picture',
  hydrate: 'never',
});
