import { LIMITS } from './limits.ts';

/** One problem in a file. `line` and `column` are null if it has no position. */
export interface ImportProblem {
  line: number | null;
  /** The column's name, as the file spells it. */
  column: string | null;
  /** What is wrong, and how to fix it. */
  message: string;
}

/** A file that was refused, so that nothing changed. The message has a line for each problem. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  /** In file order. Past the cap, a last entry tells how many are left out. */
  readonly problems: ImportProblem[];

  constructor(fileName: string, found: ImportProblem[]) {
    const problems = capProblems(found, 'problems');
    const lines = problems.map((problem) => formatProblem(fileName, problem));
    super([...lines, 'Nothing was imported.'].join('\n'));
    this.problems = problems;
  }
}

/** The error for a problem that is not in any one cell. */
export function fileError(fileName: string, line: number | null, message: string): ImportError {
  return new ImportError(fileName, [{ line, column: null, message }]);
}

/** A value from the file as a message shows it: short, on one line, and harmless to a terminal. */
export function quote(value: string): string {
  const shown = value.length > 60 ? `${value.slice(0, 60)}…` : value;
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`;
}

/** Warnings as the merchant reads them: in file order, and no more than the cap. */
export function formatWarnings(fileName: string, found: ImportProblem[]): string[] {
  return capProblems(found, 'warnings').map((warning) => formatProblem(fileName, warning));
}

function capProblems(found: ImportProblem[], kind: 'problems' | 'warnings'): ImportProblem[] {
  const cap = LIMITS.problemsReported;
  const problems = found.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, cap);
  if (found.length <= cap) return problems;
  const message = `only the first ${cap} of ${found.length} ${kind} are shown.`;
  return [...problems, { line: null, column: null, message }];
}

function formatProblem(fileName: string, { line, column, message }: ImportProblem): string {
  const place = line === null ? fileName : `${fileName}:${line}`;
  return column === null ? `${place}: ${message}` : `${place}: column ${quote(column)}: ${message}`;
}
