import { groupBy } from '../../commerce/group-by.ts';
import { quote } from '../import-error.ts';
import { collectionField, readCollectionPath } from '../shopify/read-product.ts';
import type { ShopifyRow } from '../shopify/shopify-columns.ts';
import type { StoredProduct } from './stored-product.ts';

/** A stored product, and the row of the file that has its title. */
interface Match {
  main: ShopifyRow;
  stored: StoredProduct;
}

/** The names that the products' categories or types give to the collections that hold them. */
export function readTranslatedCollections(matches: Match[]): { id: string; name: string }[] {
  const namings = groupBy(matches.flatMap(readNamings), ({ id }) => id);
  return [...namings].map(([id, [first, ...repeats]]) => {
    for (const { row, name } of repeats) {
      if (name.toLowerCase() === first.name.toLowerCase()) continue;
      const earlier = `${quote(first.name)} on line ${first.row.line}`;
      row.report(collectionField(row), `the same collection is ${earlier}. Use one translation.`);
    }
    return { id, name: first.name };
  });
}

function readNamings({ main, stored }: Match): { id: string; name: string; row: ShopifyRow }[] {
  const names = readCollectionPath(main);
  const depth = stored.collectionIds.length;
  if (names.length > depth) {
    const problem =
      depth === 0
        ? 'the product in the shop is in no collection. Leave it blank.'
        : `it nests ${names.length} deep, but ${depth} in the shop. Give each level one name.`;
    main.report(collectionField(main), problem);
    return [];
  }
  // A type, or a short path, names the innermost levels.
  const ids = stored.collectionIds.slice(depth - names.length);
  return ids.map((id, level) => ({ id, name: names[level] ?? '', row: main }));
}
