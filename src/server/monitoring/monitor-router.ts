import { timingSafeEqual } from 'node:crypto';
import express, { type Router } from 'express';
import { digestOf } from '../../auth/tokens.ts';
import type { Database } from '../../database/database.ts';
import { withTimeout } from '../../jobs/with-timeout.ts';
import { neverStore } from '../security/guards.ts';
import type { Metrics } from './metrics.ts';

const READY_WITHIN_MS = 2000;

/** Answers load balancers and Prometheus. */
export function monitorRouter(
  database: Database,
  metrics: Metrics,
  metricsToken: string | undefined,
): Router {
  const router = express.Router();

  router.get('/healthz', neverStore, (_, response) => {
    response.json({ status: 'ok' });
  });

  // An outside back end is left out: its failure would take every process out of service at once.
  let looking: Promise<boolean> | undefined;
  async function look(): Promise<boolean> {
    const read = database.read((db) => db.selectFrom('migrations').select('version').execute());
    return withTimeout(READY_WITHIN_MS, () => read).then(Boolean, () => false);
  }
  router.get('/readyz', neverStore, async (_, response) => {
    const isReady = await (looking ??= look().finally(() => (looking = undefined)));
    if (isReady) response.json({ status: 'ok' });
    else response.status(503).json({ status: 'unavailable', cause: 'database' });
  });

  if (metricsToken) {
    const expected = Buffer.from(digestOf(`Bearer ${metricsToken}`));
    router.get('/metrics', neverStore, async ({ headers }, response) => {
      response.type('text/plain; version=0.0.4');
      if (timingSafeEqual(Buffer.from(digestOf(headers.authorization ?? '')), expected)) {
        return void response.send(await metrics.report());
      }
      response.status(401).set('WWW-Authenticate', 'Bearer');
      response.send('Send AWNING_METRICS_TOKEN as a bearer token.\n');
    });
  }
  return router;
}
