import { defineWidget } from 'awning';

export default defineWidget({
  label: 'Name',
  description: "The product's name.",
  group: 'Product',
  icon: 'heading',
  requiresContext: ['product'],
  hydrate: 'never',
});
