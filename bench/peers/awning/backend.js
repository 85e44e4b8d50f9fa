// The other contestants' catalog, behind the contract that any back end has.
import { CommerceError } from 'awning/server';
import { getCategory } from '../shared/catalog.js';

const { nav } = await getCategory('');

function toProduct({ id, name, cents, image }, collectionId) {
  const stock = { status: 'IN_STOCK', quantity: null };
  return {
    id,
    slug: id,
    name,
    brand: null,
    summary: '',
    descriptionHtml: '',
    images: [{ url: image, alt: name }],
    options: [],
    skus: [
      { id, code: null, options: {}, listPrice: cents, salePrice: null, imageUrl: null, stock },
    ],
    collectionIds: [collectionId],
  };
}

function toFacet({ name, options }) {
  const values = options.map(({ value, count }) => ({ id: value, name: value, count }));
  return { id: name, kind: 'option', name, values };
}

function toCollection(id) {
  return { id, slug: id, name: id, description: '', parentId: null, imageUrl: null };
}

async function refuse() {
  throw new CommerceError('NOT_SUPPORTED', 'This shop has only its category pages.');
}

export const backend = {
  catalog: {
    listCollections: async () => nav.map(toCollection),
    getProduct: refuse,
    listProducts: refuse,
  },
  cart: { getCart: refuse, addLines: refuse, setQuantity: refuse, removeLine: refuse },
  search: {
    async search(_context, { collectionId }) {
      const { products, total, facets } = await getCategory(collectionId);
      const items = products.map((product) => toProduct(product, collectionId));
      return { items, total, facets: facets.map(toFacet), correctedText: null };
    },
  },
};
