import type { CommerceBackend, Logger } from '../commerce/backend.ts';
import type { Database } from '../database/database.ts';
import type { Meta } from '../plugin/create-meta.ts';
import type { Loaders } from '../store/plugins.ts';
import type { Storefront } from './assets/storefront.ts';
import type { OpenCache } from './cache/open-cache.ts';
import type { Bundle } from './http/bundle.ts';
import type { Metrics } from './monitoring/metrics.ts';
import type { Live } from './publishing/live.ts';
import type { Workspace } from './publishing/workspace.ts';
import type { CallService } from './services/call-service.ts';
import type { Settings } from './settings.ts';
import type { SignInSettings } from './staff/sign-in-settings.ts';
import type { ResponseFilter } from './store-api/filter-json.ts';

/** What an open server has. It is shared by all requests, so it holds nothing of any one. */
export interface Shop {
  /** What is live now. A publication replaces it whole. */
  readonly storefront: Storefront;
  /** Tells when the storefront is replaced, and for which documents. */
  live: Live;
  settings: Settings;
  metrics: Metrics;
  /** None in development, or when it is turned off. */
  cache: OpenCache | undefined;
  workspace: Workspace;
  database: Database;
  dataDirectory: string;
  meta: Meta;
  loaders: Loaders;
  backend: CommerceBackend;
  /** Carries endpoints' requests to services outside the shop. */
  callService: CallService;
  /** The ways in for staff. */
  signIn: SignInSettings;
  bundle: Bundle;
  logger: Logger;
  /** By `filterKey`. */
  responseFilters: Map<string, ResponseFilter>;
  /** The URL of the icon in the browser's tab. */
  icon: string;
}
