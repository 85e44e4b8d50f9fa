import { formatProblem, freshProblems, ProblemsError, type Problem } from '../../layout/problem.ts';
import { HttpError } from '../http/http-error.ts';
import type { Contents } from './documents.ts';
import { requireModestLayouts } from './limits.ts';
import type { Workspace } from './workspace.ts';

/** The problems of these documents, on any page, that none of their earlier states had. */
export function newProblems(
  workspace: Workspace,
  after: Contents,
  ...earlier: [Contents, ...Contents[]]
): Problem[] {
  requireModestLayouts(earlier[0], after);
  const { problems } = workspace.build(after);
  return earlier.reduce((found, before) => {
    if (found.length === 0) return found;
    const fresh = freshProblems(workspace.build(before).problems, problems);
    return found.filter((problem) => fresh.includes(problem));
  }, problems);
}

/** Throws an error that lists the problems, if there are any. */
export function refuseProblems(problems: Problem[]): void {
  if (problems.length === 0) return;
  const shown = problems.slice(0, 20);
  const errors = shown.map(({ file, place, message }) => ({
    path: [file, place].filter(Boolean).join(': '),
    message,
  }));
  throw new HttpError(422, 'INVALID_DOCUMENT', shown.map(formatProblem).join('\n'), errors);
}

/** Normalises a document that comes from outside, or refuses it. */
export function admit(workspace: Workspace, path: string, json: object): object {
  try {
    return workspace.normalize(path, json);
  } catch (error) {
    if (error instanceof ProblemsError) refuseProblems(error.problems);
    throw error;
  }
}
