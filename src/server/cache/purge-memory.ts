import { TAGS } from '../../commerce/page-tags.ts';

/** With more tags than this to remember, it is cheaper to start again. */
const MAX_TAGS = 50_000;

/** When each tag was last purged. A page asks as it is needed, so that a purge costs no search. */
export interface PurgeMemory {
  /** Counts up with each purge. */
  version(): number;
  add: (tags: string[]) => void;
  /** Whether any of the tags has been purged after a version. */
  concern(tags: string[], since: number): boolean;
}

/** Starts with no purge. */
export function createPurgeMemory(): PurgeMemory {
  const versions = new Map<string, number>();
  let version = 0;
  let lastOfAll = 0;

  return {
    version: () => version,
    add(tags) {
      version += 1;
      for (const tag of tags) versions.set(tag, version);
      if (!versions.has(TAGS.all) && versions.size <= MAX_TAGS) return;
      versions.clear();
      lastOfAll = version;
    },
    concern: (tags, since) =>
      since < version &&
      (since < lastOfAll || tags.some((tag) => (versions.get(tag) ?? 0) > since)),
  };
}
