import express, { type Router } from 'express';
import type { CommerceBackend } from '../../commerce/backend.ts';
import { requirePart } from '../backend/require-part.ts';
import { sendApiError } from '../http/http-error.ts';
import { neverStore } from '../security/guards.ts';

const MAX_WEBHOOK_BYTES = 1_000_000;

/** Calls from other services. They carry no cookie: the back end checks a signature over the bytes. */
export function webhookRouter(backend: CommerceBackend): Router {
  const router = express.Router();
  router.use(neverStore, express.raw({ limit: MAX_WEBHOOK_BYTES, type: () => true }));
  router.post('/:name', async (request, response) => {
    const body = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
    const headers = new Headers();
    for (const [name, value] of Object.entries(request.headers)) headers.set(name, String(value));
    await requirePart(backend, 'webhooks').receive(request.params.name, { body, headers });
    response.json({});
  });
  return router.use(sendApiError);
}
