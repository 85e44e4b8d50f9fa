import { z } from 'zod';
import { logPurge } from '../../database/purges.ts';
import { defineAdminRoute } from './route.ts';

const MAX_TAGS = 1000;
const TAG = /^(all|catalog|offers|(product|offers|service|path|type):\P{Cc}+)$/u;
const RULE =
  'must be all, catalog or offers, or start with product:, offers:, service:, path: or type:';

const purge = defineAdminRoute({
  method: 'post',
  path: 'cache/purge',
  role: 'publisher',
  input: z.object({ tags: z.array(z.string().max(600).regex(TAG, RULE)).min(1).max(MAX_TAGS) }),
  async handle({ tags }, { database }) {
    await database.write((db) => logPurge(db, tags));
    return { tags };
  },
});

/** For an outside back end, to say what has changed. */
export const cacheRoutes = [purge];
