import { hash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Request, Response } from 'express';

const TYPES = { html: 'text/html; charset=utf-8', json: 'application/json; charset=utf-8' };

/** The two forms of a page. */
export type BodyType = keyof typeof TYPES;

/** What browsers send, which spares most requests the whole negotiation. */
const PLAINLY_GZIP = /^gzip(,|$)/;

/**
 * On the spot, since a page takes less time than the trip to a worker thread. Level 2 takes a
 * quarter of the time of level 6 for 8% more bytes, which pays unless the page is sent many times.
 */
export function compress(text: string, { isKept = false } = {}): Buffer {
  return gzipSync(text, { level: isKept ? 6 : 2 });
}

/** Weak, because the same tag stands for the page in any encoding. */
export function etagOf(gzipped: Buffer): string {
  return `W/"${hash('sha1', gzipped, 'base64url')}"`;
}

/** Sends a page, or 304 to one who has it. It is unpacked for the few who take no gzip. */
export function sendBody(
  request: Request,
  response: Response,
  type: BodyType,
  { gzipped, etag }: { gzipped: Buffer; etag: string },
): void {
  response.vary('Cookie, Accept-Encoding').setHeader('ETag', etag);
  if (request.headers['if-none-match'] && request.fresh) return void response.status(304).end();

  const accepted = request.headers['accept-encoding'] ?? '';
  const takesGzip = PLAINLY_GZIP.test(accepted) || request.acceptsEncodings('gzip') === 'gzip';
  const body = takesGzip ? gzipped : gunzipSync(gzipped);
  if (takesGzip) response.setHeader('Content-Encoding', 'gzip');
  response
    .setHeader('Content-Type', TYPES[type])
    .setHeader('Content-Length', body.length)
    .end(body);
}

/** Sends a page that was made for this request. */
export function sendText(request: Request, response: Response, type: BodyType, text: string): void {
  const gzipped = compress(text);
  sendBody(request, response, type, { gzipped, etag: etagOf(gzipped) });
}
