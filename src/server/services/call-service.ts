import { LRUCache } from 'lru-cache';
import type { Logger } from '../../commerce/backend.ts';
import { createCircuitBreaker, type CircuitBreaker } from '../../jobs/circuit-breaker.ts';
import { withTimeout } from '../../jobs/with-timeout.ts';
import { encodeRequest, parseBody, requestUrl, type JsonResponse } from '../../store/transport.ts';
import { withoutSecret, type ClientCredentials } from './credentials.ts';
import { isRead, sendRetryingReads } from './retry-reads.ts';
import { reasonOf, ServiceError, TimeoutError } from './service-errors.ts';
import type { ServiceRequest } from './service-request.ts';
import { createTokenKeeper, type TokenKeeper } from './token-keeper.ts';

/** A read holds up a page. A change holds up one form, and giving up leaves its outcome unknown. */
const DEFAULT_TIMEOUT_MS = { read: 5000, change: 15_000 };

const STALLED = 'it keeps timing out, and another call is waiting for it already';

/** Carries a request, and logs a failure. It rejects only when no usable answer came. */
export type CallService = (
  request: ServiceRequest,
  logger: Logger,
  signal?: AbortSignal,
) => Promise<JsonResponse>;

/** Makes a shop's way to the services outside it. Its tokens are shared by all requests. */
export function createServiceCaller(development: boolean): CallService {
  const breakers = new LRUCache<string, CircuitBreaker>({ max: 1000 });
  const keepers = new LRUCache<string, TokenKeeper>({ max: 1000 });

  /** A stalled service must not hold up every page that has its widget. */
  function readUnlessStalled(
    key: string,
    read: () => Promise<JsonResponse>,
  ): Promise<JsonResponse> {
    const breaker = breakers.get(key) ?? createCircuitBreaker(() => new ServiceError(STALLED));
    breakers.set(key, breaker);
    return breaker(read, (error) => (error instanceof TimeoutError ? 'timeout' : 'inconclusive'));
  }

  function keeperOf(credentials: ClientCredentials): TokenKeeper {
    const key = JSON.stringify({ ...credentials, header: undefined });
    const keeper = keepers.get(key) ?? createTokenKeeper(credentials);
    keepers.set(key, keeper);
    return keeper;
  }

  function authorize(request: ServiceRequest, signal: AbortSignal): Promise<JsonResponse> {
    const { credentials } = request;
    if (!credentials) return send(request, signal);
    const sendWith = async (token: string): Promise<JsonResponse> => {
      const headers = { ...request.headers, [credentials.header]: `Bearer ${token}` };
      const { status, json } = await send({ ...request, headers }, signal);
      return { status, json: withoutSecret(json, token) };
    };
    return 'token' in credentials ? sendWith(credentials.token) : keeperOf(credentials)(sendWith);
  }

  return async (request, logger, caller) => {
    const { endpoint, method = 'GET' } = request;
    const { timeoutMs = DEFAULT_TIMEOUT_MS[isRead(method) ? 'read' : 'change'] } = request;
    const service = nameOfService(request.url, development);
    const warn = (message: string): void => logger.warn({ service, endpoint }, message);
    const call = () =>
      withTimeout(timeoutMs, ({ signal }) => authorize(request, signal), {
        error: () => new TimeoutError(timeoutMs),
        signal: caller,
      });
    try {
      const answer = await (isRead(method)
        ? readUnlessStalled(`${endpoint} ${service}`, call)
        : call());
      if (answer.status >= 300) {
        const body = development ? ` ${JSON.stringify(answer.json).slice(0, 1000)}` : '';
        warn(`${service} answered ${answer.status}.${body}`);
      }
      return answer;
    } catch (error) {
      if (!caller?.aborted) warn(`No answer from ${service}: ${reasonOf(error)}.`);
      throw error;
    }
  };
}

async function send(request: ServiceRequest, signal: AbortSignal): Promise<JsonResponse> {
  const url = new URL(requestUrl(request));
  const { status, text } = await sendRetryingReads({ url, ...encodeRequest(request), signal });
  return { status, json: parseBody(text) };
}

/** A query may hold a key, and a path a shopper's address: neither belongs in a production log. */
function nameOfService(url: string, development: boolean): string {
  if (!URL.canParse(url)) return 'a service with no full URL';
  const { origin, pathname } = new URL(url);
  return development ? origin + pathname : origin;
}
