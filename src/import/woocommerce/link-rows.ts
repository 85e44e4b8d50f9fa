import { toWord, withoutTextMark } from '../cells/parse-cells.ts';
import { quote } from '../import-error.ts';
import { parseType, splitList, toName, type Kind } from './woo-cells.ts';
import type { WooRow } from './woo-columns.ts';

/** A product's own row, with the rows that refer to it. */
export interface Family {
  row: WooRow;
  kind: Kind;
  variations: WooRow[];
  /** The names of the grouped products that list it. */
  groups: string[];
}

/** The file's products. Rows name each other by SKU or as `id:12`, wherever they stand. */
export function linkRows(rows: WooRow[]): Family[] {
  const all = rows.map((row): Family => {
    const kind = row.read('type', parseType) ?? (row.text('parent') ? 'variation' : 'simple');
    return { row, kind, variations: [], groups: [] };
  });
  const products = all.filter(({ kind }) => kind !== 'variation');
  const find = indexProducts(products);

  for (const { row, kind } of all) {
    if (kind === 'variation') joinParent(row, find(row.text('parent')));
    if (kind !== 'grouped') continue;
    for (const reference of splitList(row.text('members'))) {
      const member = find(reference);
      if (member) member.groups.push(toName(row.text('name')));
      else row.warn(`the group lists ${quote(reference)}, which is no product in this file.`);
    }
  }
  return products;
}

function indexProducts(products: Family[]): (reference: string) => Family | undefined {
  const byReference = new Map<string, Family>();
  for (const product of products) {
    const { row } = product;
    for (const field of ['id', 'code'] as const) {
      if (!row.text(field)) continue;
      const key = toKey(field === 'id' ? `id:${toWord(row.text(field))}` : row.text(field));
      const earlier = byReference.get(key)?.row;
      if (earlier) row.report(field, `line ${earlier.line} has it too. Give each product its own.`);
      else byReference.set(key, product);
    }
  }
  return (reference) => byReference.get(toKey(reference));
}

function toKey(reference: string): string {
  return withoutTextMark(reference)
    .toLowerCase()
    .replace(/^id:\s+/, 'id:');
}

function joinParent(row: WooRow, parent: Family | undefined): void {
  const reference = quote(row.text('parent'));
  if (!parent) {
    const problem = row.text('parent') ? `no product in this file is ${reference}` : 'it is blank';
    row.report('parent', `${problem}. Name a variable product by its SKU, or as id:12.`);
  } else if (parent.kind === 'variable') {
    parent.variations.push(row);
  } else {
    // WooCommerce keeps the variations of a product whose type was changed, but does not sell them.
    row.warn(`the variation is left out, as ${reference} is not a variable product.`);
  }
}
