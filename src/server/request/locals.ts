import type { Staff } from '../../admin-api/admin-api.ts';
import type { Logger } from '../../commerce/backend.ts';
import type { Storefront } from '../assets/storefront.ts';

/** What middleware finds out about a request, for the handlers after it. */
export interface RequestFacts {
  /** Names the request in every entry. The first middleware sets it. */
  logger: Logger;
  /** Whether a page on the CORS allow-list is calling the store API. */
  isAllowedOrigin?: true;
  /** Who is calling the admin API. */
  staff?: Staff;
  /** The storefront with the drafts in it, for the holder of a preview link. */
  preview?: Storefront;
}

declare global {
  namespace Express {
    interface Locals extends RequestFacts {}
  }
}
