import type { Translated } from '../../../commerce/catalog-source.ts';
import type { Queries } from '../../../database/tables.ts';
import { inBatches } from '../catalog/in-batches.ts';
import { takeNewValues } from '../catalog/take-new-values.ts';
import { storedLocale } from './locales.ts';
import { toPhrases, type PhraseTable } from './phrases.ts';

/** Adds or overwrites the texts that the translations have. All others stay. */
export async function writePhrases(
  db: Queries,
  table: PhraseTable,
  owners: Translated[],
): Promise<void> {
  const rows = owners.flatMap(({ id, translations = {} }) =>
    Object.entries(translations).flatMap(([tag, translation]) =>
      toPhrases(translation).map(({ key, text }) => ({
        owner_id: id,
        locale: storedLocale(tag),
        key,
        text,
      })),
    ),
  );
  await inBatches(rows, (batch) =>
    db
      .insertInto(table)
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(['owner_id', 'locale', 'key']).doUpdateSet(takeNewValues(batch)),
      )
      .execute(),
  );
}

/** Removes all that has been translated into exactly this locale. */
export async function deletePhrases(db: Queries, tag: string): Promise<void> {
  for (const table of ['product_phrases', 'collection_phrases'] as const) {
    await db.deleteFrom(table).where('locale', '=', storedLocale(tag)).execute();
  }
}
