import { IncomingMessage, ServerResponse, type ServerOptions } from 'node:http';
import type { Express } from 'express';

const TIMEOUTS = {
  headersTimeout: 20_000,
  requestTimeout: 300_000,
  // Longer than a load balancer's own, or it would send requests down connections that are closing.
  keepAliveTimeout: 75_000,
};

/** How to make the HTTP server for an app. */
export function httpOptionsFor(app: Express): ServerOptions {
  return { ...TIMEOUTS, ...messageClasses(app) };
}

/**
 * Express changes the prototype of each request and response. In Node 20, V8 then makes a new hidden
 * class for every property that they are given, which more than doubles the cost of a cached page.
 * Instances of these classes have Express's prototype from the start.
 */
function messageClasses(app: Express): ServerOptions {
  class Request extends IncomingMessage {}
  class Response<Of extends IncomingMessage> extends ServerResponse<Of> {}
  Object.assign(app, {
    request: Object.setPrototypeOf(Request.prototype, app.request),
    response: Object.setPrototypeOf(Response.prototype, app.response),
  });
  return { IncomingMessage: Request, ServerResponse: Response };
}
