import { createHash } from 'node:crypto';

/** A name without case or accents: "Éclair" gives "eclair". */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
}

/** A name as part of a URL, in its own script: "Cups & Mugs" gives "cups-mugs". */
export function collectionSlug(name: string): string {
  const words = foldName(name)
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return words?.join('-') ?? 'collection';
}

/** The same in every import. Merchants' own SKU codes repeat or are missing, so cannot serve. */
export function skuId(productId: string, optionValues: string[]): string {
  const identity = JSON.stringify([productId, ...optionValues]);
  return createHash('sha256').update(identity).digest('hex').slice(0, 20);
}
