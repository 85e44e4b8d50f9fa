import type { RequestHandler } from 'express';

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, POST, PUT, PATCH, DELETE',
  'Access-Control-Allow-Headers': 'Content-Type, Idempotency-Key',
  'Access-Control-Max-Age': '600',
};

/** Lets the pages of listed origins call on the shopper's behalf, as the shop's own pages do. */
export function allowOrigins(origins: ReadonlySet<string>): RequestHandler {
  return (request, response, next) => {
    // A picture is the same for every page, and a cache should keep one copy of it.
    if (origins.size === 0 || request.path === '/images') return next();
    response.vary('Origin');
    const { origin = '' } = request.headers;
    if (!origins.has(origin)) return next();

    response.locals.isAllowedOrigin = true;
    response.set({
      'Access-Control-Allow-Origin': origin,
      'Access-Control-Allow-Credentials': 'true',
    });
    if (request.method === 'OPTIONS') response.status(204).set(PREFLIGHT).end();
    else next();
  };
}
