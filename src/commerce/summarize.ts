const SUMMARY_LENGTH = 160;

/** As much of a description's plain text as serves for a summary. */
export function summarize(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  const start = text.slice(0, SUMMARY_LENGTH);
  // Ends at a word where the script has spaces, and never inside a surrogate pair.
  return `${start.replace(/[,;:]? \S{0,30}$|\p{Surrogate}$/u, '')}…`;
}
