// The one way in which documents go live, whether they are drafts, old revisions or pushed files.
import type { Publication } from '../../admin-api/admin-api.ts';
import type { Queries } from '../../database/tables.ts';
import { HttpError } from '../http/http-error.ts';
import { writeDocuments } from './document-files.ts';
import { applyChanges, type Changes, type Contents } from './documents.ts';
import { clearSpentDrafts } from './draft-state.ts';
import { recordPublication } from './history.ts';
import { readPending, type PendingRevision } from './revisions.ts';
import { newProblems, refuseProblems } from './validate-documents.ts';
import type { Workspace } from './workspace.ts';

/** Changes that go live at one instant. */
export interface Release {
  /** What is live before it. */
  live: Contents;
  changes: Changes;
  publishedBy: string;
  /** Who drafted a document, where that is not the publisher. */
  editorOf?: (path: string) => string | undefined;
  note: string;
  /** The default is now. */
  publishAt?: string;
}

/** Publishes changes, or refuses them all. */
export async function release(
  db: Queries,
  workspace: Workspace,
  details: Release,
): Promise<Publication> {
  const { live, changes, publishedBy, editorOf, note, publishAt } = details;
  const pending = await readPending(db);
  refuseIfScheduled(pending, changes);
  judge(workspace, details, pending);
  await clearSpentDrafts(db, { workspace, live }, [...changes.keys()]);

  const revisions = [...changes].map(([path, after]) => ({
    path,
    before: live.get(path) ?? null,
    after,
    editedBy: editorOf?.(path) ?? publishedBy,
  }));
  const kind = publishAt ? 'scheduled' : 'immediate';
  const publication = await recordPublication(
    db,
    {
      kind: workspace.writesFiles ? 'files' : kind,
      publish_at: publishAt ?? new Date().toISOString(),
      published_by: publishedBy,
      note,
    },
    revisions,
  );
  if (workspace.writesFiles) await writeDocuments(workspace.directory, changes);
  return publication;
}

/** Because of this, a document's revisions go live in the order in which they were made. */
function refuseIfScheduled(pending: PendingRevision[], changes: Changes): void {
  const held = pending.find(({ path }) => changes.has(path));
  if (!held) return;
  const message = `${held.path} is scheduled for ${held.publishAt}. Cancel that first.`;
  throw new HttpError(409, 'SCHEDULED', message);
}

/** The changes must work when they go live, and still work after each schedule that follows. */
function judge(workspace: Workspace, details: Release, pending: PendingRevision[]): void {
  const { live, changes, publishAt: start = '' } = details;
  const later = pending.map(({ publishAt }) => publishAt).filter((instant) => instant > start);
  for (const instant of new Set([start, ...later])) {
    const due = pending.filter(({ publishAt }) => publishAt <= instant);
    const before = applyChanges(live, new Map(due.map(({ path, content }) => [path, content])));
    refuseProblems(newProblems(workspace, applyChanges(before, changes), before));
  }
}
