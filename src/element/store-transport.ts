import { STORE_API } from '../commerce/store-api.ts';
import type { ClientRepository } from '../store/state.ts';
import { fetchTransport, requestUrl } from '../store/transport.ts';
import type { JsonResponse, Transport } from '../store/transport.ts';
import { claimCartToken, findCartToken } from './cart-token.ts';
import { CART_HEADER } from './protocol.ts';
import { atStore, IS_AT_HOME, STORE } from './store-address.ts';

/** Dispatched on the window, so that the same shop's other scripts receive it too. */
const CART_CHANGED = `awning-cart-changed:${STORE}`;

/** The reads on their way. Twenty buttons on a page ask for the cart once. */
const reads = new Map<string, Promise<JsonResponse>>();
addEventListener(CART_CHANGED, () => reads.clear());

/** Calls back when an element has changed the cart, or another tab or the store may have. */
export function onCartChange(listener: () => void, signal: AbortSignal): void {
  addEventListener(CART_CHANGED, listener, { signal });
  // This also comes when Back restores the page from the browser's memory.
  document.addEventListener('visibilitychange', () => document.hidden || listener(), { signal });
}

/** The query that tells the store API whom it answers. */
export function contextQuery(client: ClientRepository): Record<string, string> {
  return { site: client.site.id, locale: client.locale, currency: client.currencyCode };
}

/** Sends the store API's requests to the store, those for the cart with its token. */
export function storeTransport(client: ClientRepository): Transport {
  return async (given, signal) => {
    const url = atStore(given.url);
    if (!given.url.startsWith(`${STORE_API}/`)) return fetchTransport({ ...given, url }, signal);

    const isRead = (given.method ?? 'GET') === 'GET';
    const isForCart = given.url.startsWith(`${STORE_API}/orders/current`);
    const token = isForCart && !IS_AT_HOME && (isRead ? findCartToken() : claimCartToken());
    const request = {
      ...given,
      url,
      query: { ...given.query, ...contextQuery(client) },
      headers: { ...given.headers, ...(token && { [CART_HEADER]: token }) },
    };

    if (!isRead) {
      const response = await fetchTransport(request, signal);
      if (isForCart && response.status < 300) dispatchEvent(new Event(CART_CHANGED));
      return response;
    }
    const key = requestUrl(request);
    const read = reads.get(key) ?? fetchTransport(request).finally(() => reads.delete(key));
    reads.set(key, read);
    return read;
  };
}
