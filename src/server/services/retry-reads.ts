import { setTimeout as sleep } from 'node:timers/promises';
import type { Incoming, Outgoing } from './exchange.ts';
import { followRedirects } from './follow-redirects.ts';
import { ConnectionError } from './service-errors.ts';

const PAUSES_MS = [100, 300];
const TRANSIENT_ERRORS = [502, 503, 504];

/** Whether a request changes nothing, so that it does no harm if it arrives twice. */
export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Sends a request. A read is retried after a transient failure; other requests never are. */
export async function sendRetryingReads(request: Outgoing): Promise<Incoming> {
  for (const pauseMs of isRead(request.method) ? PAUSES_MS : []) {
    try {
      const answer = await followRedirects(request);
      // A service that names a time to come back asks for longer than a page can wait.
      if (!TRANSIENT_ERRORS.includes(answer.status) || answer.headers.has('retry-after'))
        return answer;
    } catch (error) {
      if (!(error instanceof ConnectionError)) throw error;
    }
    // Uneven pauses keep calls that failed together from coming back together.
    await sleep(pauseMs * (0.5 + Math.random() / 2), undefined, { signal: request.signal });
  }
  return followRedirects(request);
}
