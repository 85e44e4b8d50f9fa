import { openServer } from './open-server.ts';
import type { OpenOptions, OpenServer, ServerOptions } from './server-options.ts';

/** What `server.ts` exports by default. `awning start` and `awning dev` open it. */
export interface AwningServer {
  readonly options: ServerOptions;
  /** Reads the assets, opens the database and starts the back end. */
  open(where: OpenOptions): Promise<OpenServer>;
}

/** Declares a shop's server. Nothing is read or started until it is opened. */
export function createServer(options: ServerOptions): AwningServer {
  return { options, open: (where) => openServer(options, where) };
}
