import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from '../../commerce/backend.ts';
import { areaOf } from '../http/areas.ts';
import { forRequest } from './logger.ts';
import type { Metrics } from './metrics.ts';

const REQUEST_ID = /^[\w.=-]{8,100}$/;
const MAX_LOGGED_PATH = 300;
/** As nginx has it, for a caller that left before its answer. */
const CALLER_LEFT = 499;

interface TrackOptions {
  logger: Logger;
  metrics: Metrics;
  /** Whether a proxy may give a request its id. */
  trustsProxy: boolean;
  /** Requests are not logged in development. */
  development: boolean;
}

/** Gives each request an id and a logger, and logs and counts it when it ends. */
export function trackRequests(options: TrackOptions): RequestHandler {
  const { logger, metrics, trustsProxy, development } = options;
  return (request, response, next) => {
    const started = performance.now();
    const { method, path, headers } = request;
    const given = trustsProxy && String(headers['x-request-id'] ?? '');
    const id = given && REQUEST_ID.test(given) ? given : randomUUID();
    response.setHeader('X-Request-Id', id);
    const log = (response.locals.logger = forRequest(logger, id));

    response.on('close', () => {
      const ms = performance.now() - started;
      const status = response.headersSent ? response.statusCode : CALLER_LEFT;
      const area = areaOf(path);
      metrics.request({ area, method, status }, ms / 1000);
      const isRoutine = status < 400 && (area === 'file' || area === 'monitor');
      if (isRoutine || development) return;
      // No query, address or header: any of them may tell who is asking, or hold a token.
      const facts = { method, path: path.slice(0, MAX_LOGGED_PATH), status, ms: Math.round(ms) };
      log.info(facts, 'Answered.');
    });
    next();
  };
}
