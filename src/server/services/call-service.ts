import type { EndpointRequest } from '../../store/endpoint.ts';
import { fetchTransport, type JsonResponse } from '../../store/transport.ts';
import type { Shop } from '../shop.ts';

/** Carries an endpoint's request to a service outside the shop. */
export async function callService(
  { logger, bundle }: Shop,
  request: EndpointRequest,
  signal?: AbortSignal,
): Promise<JsonResponse> {
  // A query may hold a key, and an answer a shopper's data: neither belongs in a production log.
  const service = request.url.replace(/\?.*/, '');
  const answer = await fetchTransport(request, signal).catch((error: unknown) => {
    logger.warn({ err: error, service }, `No answer from ${service}.`);
    throw error;
  });
  if (answer.status >= 300) {
    const body = bundle.development ? ` ${JSON.stringify(answer.json).slice(0, 1000)}` : '';
    logger.warn({ service }, `${service} answered ${answer.status}.${body}`);
  }
  return answer;
}
