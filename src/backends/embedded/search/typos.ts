import {
  countPostings,
  entriesStartingWith,
  findEntry,
  lettersAfter,
  type Entry,
  type WordIndex,
} from './word-index.ts';

// Shorter words have too many neighbours for a guess to be worth much.
const SHORTEST = { swap: 3, edit: 4, prefix: 5 };
/** A number that is nearly right is another number. */
const DIGIT = /\d/;

/**
 * The catalog's word that is one typo from the term, or else starts with what is. Of several, it
 * is the one that is most used by the products that may be found.
 */
export function findLikelyWord(
  indexes: WordIndex[],
  term: string,
  mayBeFound: (productNumber: number) => boolean,
): string | undefined {
  if (term.length < SHORTEST.swap || DIGIT.test(term)) return undefined;

  const mostUsed = (lookUp: (index: WordIndex, corrected: string) => Entry | Entry[] | undefined) =>
    indexes
      .flatMap((index) =>
        correctionsOf(index, term).flatMap((corrected) => lookUp(index, corrected) ?? []),
      )
      .filter((entry) => !DIGIT.test(entry.term))
      .map((entry) => ({ entry, uses: countPostings(entry, mayBeFound) }))
      .filter(({ uses }) => uses > 0)
      .toSorted((a, b) => b.uses - a.uses)[0]?.entry.written;
  const whole = mostUsed(findEntry);
  return whole ?? (term.length >= SHORTEST.prefix ? mostUsed(entriesStartingWith) : undefined);
}

/** The term with two letters swapped, or one dropped, replaced or put in. */
function correctionsOf(index: WordIndex, term: string): string[] {
  return term.split('').flatMap((letter, at) => {
    const [before, after] = [term.slice(0, at), term.slice(at + 1)];
    const swapped = before + after.charAt(0) + letter + after.slice(1);
    if (term.length < SHORTEST.edit) return swapped;
    // The index knows which letters can come here, so no alphabet is needed.
    const starts = lettersAfter(index, before).map((other) => before + other);
    const changed = starts.flatMap((start) => [start + after, start + letter + after]);
    return [swapped, before + after, ...changed];
  });
}
