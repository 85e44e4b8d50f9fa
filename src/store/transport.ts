import type { EndpointRequest } from './endpoint.ts';

/** The longest that a call may take before it counts as failed. */
export const TIMEOUT_MS = 20_000;

/** An answer. `json` is null for an empty body, and the text of one that is not JSON. */
export interface JsonResponse {
  status: number;
  json: unknown;
}

/** Carries a request. It rejects only when no answer came. */
export type Transport = (request: EndpointRequest, signal?: AbortSignal) => Promise<JsonResponse>;

/** The request's URL with its query. */
export function requestUrl({ url, query = {} }: EndpointRequest): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) parameters.set(name, String(value));
  }
  const search = parameters.toString();
  return search ? `${url}${url.includes('?') ? '&' : '?'}${search}` : url;
}

/** The request's method, headers and body, as `fetch` takes them. */
export function encodeRequest(request: EndpointRequest): {
  method: string;
  headers: Headers;
  body: string | null;
} {
  const { method = 'GET', body } = request;
  const headers = new Headers({ accept: 'application/json' });
  if (body !== undefined) headers.set('content-type', 'application/json');
  for (const [name, value] of Object.entries(request.headers ?? {})) headers.set(name, value);
  return { method, headers, body: body === undefined ? null : JSON.stringify(body) };
}

/** Sends a request from a browser. */
export const fetchTransport: Transport = async (request, signal) => {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, request.timeoutMs ?? TIMEOUT_MS);
  signal?.addEventListener('abort', abort);
  try {
    const response = await fetch(requestUrl(request), {
      ...encodeRequest(request),
      signal: controller.signal,
    });
    return { status: response.status, json: parseBody(await response.text()) };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
};

/** The `json` of an answer with this body. */
export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || null;
  }
}
