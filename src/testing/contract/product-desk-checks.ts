import { forPart, idsOf, required, same } from './check.ts';

export const productDeskChecks = forPart('productDesk', [
  {
    title: 'staff find a product, withdraw it from the catalog and bring it back',
    async run({ backend, context, products }) {
      const desk = required(backend.productDesk, 'productDesk');
      const { id, name } = required(products.at(-1), 'a product');
      const { items } = await desk.listProducts({ text: name, offset: 0, limit: 50 });
      same(
        idsOf(items).filter((each) => each === id),
        [id],
      );
      await desk.setPublished(id, false);
      const withdrawn = await backend.catalog
        .getProduct(context, id)
        .finally(() => desk.setPublished(id, true));
      same([withdrawn, (await backend.catalog.getProduct(context, id))?.id], [null, id]);
    },
  },
]);
