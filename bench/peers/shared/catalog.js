// The catalog of every contestant, in memory.
const pick = (list, n) => list[n % list.length];
const CATEGORIES = ['women', 'men', 'kids', 'home', 'sale'];
const FACETS = {
  brand: ['Alder', 'Brightwell', 'Corso', 'Dunmore', 'Ember', 'Fjell', 'Garnet'],
  color: ['Black', 'White', 'Navy', 'Olive', 'Rust', 'Sand'],
  size: ['S', 'M', 'L', 'XL'],
};
const STYLES = [
  'Classic',
  'Relaxed',
  'Slim',
  'Quilted',
  'Merino',
  'Linen',
  'Waxed',
  'Ribbed',
  'Cropped',
];
const KINDS = [
  'Jacket',
  'Shirt',
  'Sweater',
  'Trousers',
  'Coat',
  'Scarf',
  'Hoodie',
  'Vest',
  'Dress',
  'Cap',
  'Tee',
];
const PAGE_SIZE = 24;

const products = Array.from({ length: 1000 }, (_, i) => ({
  id: `p${1000 + i}`,
  category: pick(CATEGORIES, i),
  name: `${pick(FACETS.brand, i)} ${pick(STYLES, i)} ${pick(KINDS, i)}`,
  brand: pick(FACETS.brand, i),
  color: pick(FACETS.color, i),
  size: pick(FACETS.size, i),
  cents: 999 + ((i * 7919) % 190) * 100,
  image: `/img/p${1000 + i}.jpg`,
}));

export async function getCategory(slug) {
  const hits = products.filter((p) => p.category === slug);
  const facets = Object.entries(FACETS).map(([name, values]) => ({
    name,
    options: values.map((value) => ({
      value,
      count: hits.filter((p) => p[name] === value).length,
    })),
  }));
  return {
    slug,
    nav: CATEGORIES,
    total: hits.length,
    pages: Math.ceil(hits.length / PAGE_SIZE),
    facets,
    products: hits
      .slice(0, PAGE_SIZE)
      .map(({ id, name, cents, image }) => ({ id, name, cents, image })),
  };
}
