/** A client that keeps its cookies, as one browser does, and follows no redirect. */
export function httpClient(origin: string | (() => string)) {
  const cookies = new Map<string, string>();

  async function send(path: string, init: RequestInit = {}) {
    const headers = new Headers(init.headers);
    if (cookies.size > 0) headers.set('cookie', [...cookies.values()].join('; '));
    const url = (typeof origin === 'string' ? origin : origin()) + path;
    const response = await fetch(url, { ...init, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) {
      const [pair = ''] = cookie.split(';');
      const [name = '', value] = pair.split('=');
      if (value) cookies.set(name, pair);
      else cookies.delete(name);
    }
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    const json = isJson && text ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, json };
  }

  const sendJson = (method: string, path: string, body?: unknown, headers = {}) =>
    send(path, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });

  return {
    send,
    sendJson,
    api: (method: string, path: string, body?: unknown, headers = {}) =>
      sendJson(method, `/ccstore/v1/${path}`, body, headers),
    postForm: (path: string, fields: Record<string, string>, headers = {}) =>
      send(path, { method: 'POST', body: new URLSearchParams(fields), headers }),
  };
}

/** The state in a page's JSON data block. */
export function stateOf(html: string) {
  const json = /<script id="awning-state" type="application\/json">(.*?)<\/script>/s.exec(html);
  return JSON.parse(json?.[1] ?? '').state;
}

/** A page's markup without its head and its data block. */
export function bodyOf(html: string) {
  return html.slice(html.indexOf('<body>'), html.indexOf('<script id="awning-state"'));
}
