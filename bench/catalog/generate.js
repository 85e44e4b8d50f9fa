// A made-up shop with the shape of a real one. docs/performance.md describes it.

const DEPARTMENTS =
  'Kitchen Garden Office Travel Bedroom Bathroom Workshop Nursery Sports Lighting'.split(' ');
const SHELVES = 'Basics Classics Gifts Outdoor Premium Seasonal Storage Accessories'.split(' ');
const MATERIALS = 'Linen Cotton Walnut Copper Ceramic Leather Bamboo Marble Woollen Steel'.split(
  ' ',
);
const COLOURS = 'Black White Blue Green Red Grey Sand Navy Olive Rust Pink Yellow'.split(' ');
const SIZES = ['S', 'M', 'L', 'XL'];
const SYLLABLES = 'ba de fi go ku la me ni po ru sa te vi wo zu bran cor dil mon tar'.split(' ');
/** Colours by sizes, each as likely as the next: 4 SKUs to a product on average. */
const SHAPES = ['1x1', '1x1', '1x1', '2x1', '3x1', '4x1', '1x4', '2x2', '2x4', '3x4'];

const HEADER =
  'Handle,Title,Body (HTML),Vendor,Product Category,Published,Option1 Name,Option1 Value,' +
  'Option2 Name,Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,' +
  'Variant Inventory Policy,Variant Price,Image Src';

function inventWord(number) {
  const digits = (number + SYLLABLES.length ** 2).toString(SYLLABLES.length);
  return Array.from(digits, (digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)]).join('');
}

/** A Shopify export with exactly this many SKUs, the same on every run. */
export function generateCatalog(skuCount) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  // A few words are everywhere and most are rare, so a larger shop has more different ones.
  const word = (vocabulary) => inventWord(Math.floor(vocabulary ** random()));

  const lines = [HEADER];
  for (let number = 1; lines.length <= skuCount; number++) {
    const [colours, sizes] = pick(SHAPES).split('x').map(Number);
    const [firstColour, price] = [below(COLOURS.length), Math.round(5 * 60 ** random())];
    const about = [
      `${pick(MATERIALS)} ${word(5000)} ${word(500)}`,
      `<p>${Array.from({ length: 60 }, () => word(50_000)).join(' ')}.</p>`,
      word(200),
      `${pick(DEPARTMENTS)} > ${pick(SHELVES)}`,
      random() < 0.03 ? 'FALSE' : 'TRUE',
    ];
    for (let index = 0; index < colours * sizes && lines.length <= skuCount; index++) {
      const isFirst = index === 0;
      const colour = COLOURS[(firstColour + Math.floor(index / sizes)) % COLOURS.length];
      const size = sizes > 1 ? SIZES[index % sizes] : '';
      const cells = [
        `product-${number}`,
        isFirst ? about : about.map(() => ''),
        [isFirst ? 'Colour' : '', colour, isFirst && size ? 'Size' : '', size],
        [`AW-${number}-${index}`, 'shopify', random() < 0.15 ? 0 : 1 + below(50), 'deny'],
        `${price + (index % sizes)}.99`,
        isFirst ? `https://pictures.example/${number}.jpg` : '',
      ];
      lines.push(cells.flat().join(','));
    }
  }
  return lines.join('\n');
}
