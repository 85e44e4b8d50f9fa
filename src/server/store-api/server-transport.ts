import { STORE_API } from '../../commerce/store-api.ts';
import { requestUrl, type JsonResponse, type Transport } from '../../store/transport.ts';
import { parseLocalUrl } from '../http/urls.ts';
import type { RequestContext } from '../request/request-context.ts';
import type { CallService } from '../services/call-service.ts';
import { callApi, type StoreApi } from './call-api.ts';

/** Where the server's fetchers and actions get their data. */
export interface Upstream extends StoreApi {
  /** Sends endpoints' requests to services outside the shop. */
  callService: CallService;
}

/** One request's transport. Calls to the store API stay in the process, and each GET is made once. */
export function createServerTransport(upstream: Upstream, context: RequestContext): Transport {
  const reads = new Map<string, Promise<JsonResponse>>();
  return (request, signal) => {
    if (!request.url.startsWith(`${STORE_API}/`))
      return upstream.callService(request, context.logger, signal);
    const { method = 'GET', body, headers } = request;
    const url = requestUrl(request);
    if (method !== 'GET') reads.clear();
    const answer =
      reads.get(url) ??
      callApi(upstream, context, { method, url: parseLocalUrl(url), body, headers });
    if (method === 'GET') reads.set(url, answer);
    return answer;
  };
}
