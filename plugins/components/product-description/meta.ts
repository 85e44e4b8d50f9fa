import { defineWidget } from 'awning';

export default defineWidget({
  label: 'Description',
  description: "The product's description.",
  group: 'Product',
  icon: 'text',
  requiresContext: ['product'],
  hydrate: 'never',
});
