import { STORE_API } from '../../commerce/store-api.ts';
import { requestUrl, type JsonResponse, type Transport } from '../../store/transport.ts';
import { parseLocalUrl } from '../http/urls.ts';
import type { RequestContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { callApi } from './call-api.ts';

/** One request's way to the world. Awning's own API stays in the process, and is read once. */
export function createServerTransport(shop: Shop, context: RequestContext): Transport {
  const reads = new Map<string, Promise<JsonResponse>>();
  return (request, signal) => {
    if (!request.url.startsWith(`${STORE_API}/`))
      return shop.callService(request, context.logger, signal);
    const { method = 'GET', body, headers } = request;
    const url = requestUrl(request);
    if (method !== 'GET') reads.clear();
    const answer =
      reads.get(url) ?? callApi(shop, context, { method, url: parseLocalUrl(url), body, headers });
    if (method === 'GET') reads.set(url, answer);
    return answer;
  };
}
