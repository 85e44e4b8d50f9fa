import { foldName } from '../../../commerce/catalog-names.ts';

// Japanese has no spaces, but a change of script nearly always starts a word or its ending.
const WORD =
  /\p{sc=Han}+|[\p{sc=Katakana}ー]+|[\p{sc=Hiragana}ー]+|[^\p{P}\p{S}\p{Z}\p{C}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const LONGEST_UNSPACED_TERM = 16;

/** Apostrophes, soft hyphens, variation selectors, and Arabic's tatweel and vowel marks. */
const SILENT = /['’\u00ad\u0640]|[\u064b-\u065f\u0670]|[\ufe00-\ufe0f]/g;
/** "The", alone or joined to "and", "with", "like", "so" or "for". */
const ARABIC_ARTICLE = /^(?:[وبكف]?ال|لل)(?=..)/;

/** Letters that `foldName` leaves alone, each with what people type in its place. */
const VARIANTS = new Map(
  [
    'ßss æae œoe øo łl đd ıi ςσ',
    'ァア ィイ ゥウ ェエ ォオ ッツ ャヤ ュユ ョヨ',
    'أا إا آا ٱا ؤو ئي ةه ىي یي کك',
    '٠0 ١1 ٢2 ٣3 ٤4 ٥5 ٦6 ٧7 ٨8 ٩9',
  ]
    .flatMap((line) => line.split(' '))
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** The words of a text, in lower case and ordinary width, but otherwise as they are written. */
export function splitWords(text: string): string[] {
  return text.normalize('NFKC').toLowerCase().replace(SILENT, '').match(WORD) ?? [];
}

/** The form in which words are compared: "crème" gives "creme", and "まぐ" gives "マグ". */
export function toTerm(word: string): string {
  const term = foldName(word)
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60))
    .replace(/[^a-z\d]/g, (letter) => VARIANTS.get(letter) ?? letter)
    .replace(/(?<=[^ー])ー+$/, '');
  return isUnspaced(term) ? term.slice(0, LONGEST_UNSPACED_TERM) : term;
}

/** Whether the word is in a script that runs its words together. */
export function isUnspaced(word: string): boolean {
  return UNSPACED.test(word);
}

/** The parts of a catalog's word that a shopper may start with, the whole word first. */
export function entrancesOf(word: string): string[] {
  if (!isUnspaced(word)) return withAndWithoutArticle(word);
  const letters = Array.from(word);
  return letters.map((_, start) => letters.slice(start, start + LONGEST_UNSPACED_TERM).join(''));
}

/** Both, since letters that look like the Arabic article may belong to the word itself. */
export function withAndWithoutArticle(word: string): string[] {
  return ARABIC_ARTICLE.test(word) ? [word, word.replace(ARABIC_ARTICLE, '')] : [word];
}
