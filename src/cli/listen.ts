import { once } from 'node:events';
import type { Server } from 'node:http';
import { withDatabase } from './with-database.ts';

/** How long requests in flight get to finish when the process is told to stop. */
const GRACE_MS = 25_000;

/** Where to listen. */
export interface Address {
  port: number;
  host: string;
}

export function addressFromEnvironment(): Address {
  const port = process.env.PORT || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`PORT is "${port}". Set it to a number from 0 to 65535.`);
  }
  return { port: Number(port), host: process.env.HOST || '127.0.0.1' };
}

/** The URL of an address, with no path. */
export function originOf({ host, port }: Address): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Listens until the process is told to stop, and then lets requests in flight finish. */
export async function serveUntilStopped(server: Server, { port, host }: Address): Promise<void> {
  const { inviteFirstOwner } = await import('../server/staff/setup-links.ts');
  const setupPath = await withDatabase(inviteFirstOwner);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const inUse = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    const cause = inUse ? 'another program uses that port' : String(error);
    throw new Error(`Cannot listen on ${host}:${port}: ${cause}. Set PORT or HOST.`, {
      cause: error,
    });
  }

  const address = server.address();
  const boundPort = typeof address === 'object' && address ? address.port : port;
  const origin = originOf({ host, port: boundPort });
  const publicOrigin = process.env.AWNING_ORIGIN?.trim().replace(/\/$/, '') || origin;
  const setup = setupPath ? `\nSet up the Design page: ${publicOrigin}${setupPath}` : '';
  console.log(`Awning is serving ${origin}${setup}`);

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  server.close();
}

/** Waits for a closed server's last connections, and cuts those that outstay the grace period. */
export async function drain(server: Server): Promise<void> {
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  const closeAll = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server, 'close');
  clearInterval(closeIdle);
  clearTimeout(closeAll);
}
