import { exchange, type Incoming, type Outgoing } from './exchange.ts';
import { ServiceError } from './service-errors.ts';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/**
 * Sends a request to wherever it is redirected. `fetch` would do that too, but takes a key in a
 * header other than `Authorization` along to any host.
 */
export async function followRedirects(first: Outgoing): Promise<Incoming> {
  let request = first;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const answer = await exchange(request);
    const location = REDIRECTS.includes(answer.status) && answer.headers.get('location');
    if (!location) return answer;
    request = redirected(request, answer.status, location);
  }
  throw new ServiceError(`it redirects more than ${MAX_REDIRECTS} times`);
}

function redirected(request: Outgoing, status: number, location: string): Outgoing {
  const url = URL.canParse(location, request.url) ? new URL(location, request.url) : undefined;
  if (!url || !['https:', request.url.protocol].includes(url.protocol)) {
    throw new ServiceError('it redirects to something other than an https URL');
  }
  const becomesGet = status === 303 || (status <= 302 && request.method === 'POST');
  const next = { ...request, url, ...(becomesGet && { method: 'GET', body: null }) };
  if (url.origin === request.url.origin) return next;
  if (next.method !== 'GET') {
    throw new ServiceError(`it redirects a ${next.method} to ${url.origin}, another origin`);
  }
  return { ...next, headers: new Headers({ accept: 'application/json' }) };
}
