import { ADMIN_API } from '../../admin-api/admin-api.ts';
import { STORE_API } from '../../commerce/store-api.ts';
import { MEDIA_PATH } from '../../media/media-files.ts';
import { STATIC_PATH } from './bundle.ts';

/** A part of the shop's URLs. There are few, so that a metric can be labelled with one. */
export type Area = 'page' | 'store-api' | 'admin' | 'file' | 'monitor';

const AREAS: [prefix: string, Area][] = [
  [STORE_API, 'store-api'],
  [ADMIN_API, 'admin'],
  ['/design', 'admin'],
  [STATIC_PATH, 'file'],
  [MEDIA_PATH, 'file'],
  ['/healthz', 'monitor'],
  ['/readyz', 'monitor'],
  ['/metrics', 'monitor'],
];

/** The area that a URL's path is in. */
export function areaOf(path: string): Area {
  const isUnder = (prefix: string): boolean =>
    path.startsWith(prefix) && (path[prefix.length] ?? '/') === '/';
  return AREAS.find(([prefix]) => isUnder(prefix))?.[1] ?? 'page';
}
