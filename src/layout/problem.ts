/** A problem in a workspace: where it is, what it is and how to fix it. */
export interface Problem {
  file: string;
  /** Where in the file, such as `layout[1].components[0]`. Empty for the whole file. */
  place: string;
  message: string;
  /** Names the page, for a problem in a file that many pages share. */
  seenFrom?: string;
  /** A required setting has no value yet. That is allowed in a draft, but not when publishing. */
  incomplete?: true;
}

/** Spells a path into a JSON value as JavaScript would: `items[0].quantity`. */
export function formatPlace(path: readonly PropertyKey[]): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

export function formatProblem({ file, place, message, seenFrom }: Problem): string {
  return (
    [file, place, message].filter(Boolean).join(': ') +
    (seenFrom ? ` (Seen from ${seenFrom}.)` : '')
  );
}

/** Removes duplicates, since many pages and locales may report the same problem. */
export function distinctProblems(problems: Problem[]): Problem[] {
  return [
    ...new Map(problems.map((each) => [formatProblem({ ...each, seenFrom: '' }), each])).values(),
  ];
}

/** The problems that a change introduces. One that has only moved within its file is not new. */
export function freshProblems(before: Problem[], after: Problem[]): Problem[] {
  const known = before.map(({ message }) => message);
  return after.filter(({ message }) => {
    const index = known.indexOf(message);
    if (index >= 0) known.splice(index, 1);
    return index < 0;
  });
}

/** Problems so serious that the shop cannot be served. */
export class ProblemsError extends Error {
  override readonly name = 'ProblemsError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'));
    this.problems = problems;
  }
}
