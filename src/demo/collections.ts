import type { SourceCollection } from '../commerce/catalog-source.ts';
import type { Listing } from './listing.ts';
import { BOWLS } from './products/bowls.ts';
import { KITCHEN } from './products/kitchen.ts';
import { LIGHT } from './products/light.ts';
import { MUGS } from './products/mugs.ts';
import { PLATES } from './products/plates.ts';
import { SERVING } from './products/serving.ts';
import { TEXTILES } from './products/textiles.ts';
import { VASES } from './products/vases.ts';

/** The collections in display order, each with the products that sit directly in it. */
export const COLLECTIONS: (SourceCollection & { listings: Listing[] })[] = [
  {
    id: 'tableware',
    name: 'Tableware',
    description: 'Stoneware and porcelain made to be mixed, stacked and used every day.',
    parentId: null,
    listings: [],
  },
  {
    id: 'mugs-cups',
    name: 'Mugs & Cups',
    description: 'Something to hold, from the first espresso to the last tea.',
    parentId: 'tableware',
    listings: MUGS,
  },
  {
    id: 'plates',
    name: 'Plates',
    description: 'Plain, painted and scalloped, for toast or for company.',
    parentId: 'tableware',
    listings: PLATES,
  },
  {
    id: 'bowls',
    name: 'Bowls',
    description: 'Deep and shallow shapes for a pinch of salt or a whole supper.',
    parentId: 'tableware',
    listings: BOWLS,
  },
  {
    id: 'serving',
    name: 'Serving',
    description: 'Pots, jugs and platters for the middle of the table.',
    parentId: 'tableware',
    listings: SERVING,
  },
  {
    id: 'vases-planters',
    name: 'Vases & Planters',
    description: 'Homes for cut stems and growing things.',
    parentId: null,
    listings: VASES,
  },
  {
    id: 'kitchen',
    name: 'Kitchen',
    description: 'Hard-working pieces that earn their place on the counter.',
    parentId: null,
    listings: KITCHEN,
  },
  {
    id: 'light-scent',
    name: 'Light & Scent',
    description: 'Lamps, lanterns and candles for the slow end of the day.',
    parentId: null,
    listings: LIGHT,
  },
  {
    id: 'textiles',
    name: 'Textiles',
    description: 'Washed linen and soft wool in the colours of our glazes.',
    parentId: null,
    listings: TEXTILES,
  },
];
