import { z } from 'zod';

export interface ListPage<Item> {
  items: Item[];
  totalItems: number;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<ListPage<Item>> {
  return z.object({ items: z.array(item), totalItems: z.int() });
}

/**
 * Reads a list page by page, up to `most` items. Vendure refuses a `take` above a limit that it does
 * not tell, so `readPage` should send none: it then gets as many as are allowed.
 */
export async function readList<Item>(
  readPage: (skip: number) => Promise<ListPage<Item>>,
  most = Infinity,
): Promise<Item[]> {
  const all: Item[] = [];
  for (;;) {
    const { items, totalItems } = await readPage(all.length);
    all.push(...items);
    if (items.length === 0 || all.length >= Math.min(totalItems, most)) return all.slice(0, most);
  }
}
