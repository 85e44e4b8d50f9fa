import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { withoutTracking } from '../../layout/tracking.ts';
import { POSTED_PARAMETER } from '../../store/handover.ts';
import { serveCached, type CachedForm } from '../cache/serve-cached.ts';
import { renderPlainDocument } from '../http/html.ts';
import { toApiError } from '../http/http-error.ts';
import { sendText } from '../http/send-body.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { anonymous, pageContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { createServerTransport } from '../store-api/server-transport.ts';
import { makePage } from './make-page.ts';
import { takePostedForm } from './posted-forms.ts';
import { renderPage, type Rendering } from './render-page.ts';
import { resolveRoute } from './resolve-route.ts';

const AS_HTML: CachedForm = {
  type: 'html',
  async render(shop, context, url) {
    const transport = createServerTransport(shop, context);
    const found = await resolveRoute(context, url, transport);
    if (found.kind !== 'page' || found.page.private) return undefined;
    const rendering = await renderPage(shop, context, { ...found, transport });
    if (rendering.kind !== 'html') return undefined;
    return { ...found, text: rendering.html, isComplete: rendering.complete };
  },
};

/** Answers a GET for any URL that nothing else has taken. */
export function servePage(shop: Shop): RequestHandler {
  return async (request, response) => {
    const url = withoutTracking(parseLocalUrl(request.originalUrl));
    const isShared = !url.searchParams.has(POSTED_PARAMETER);
    if (isShared && (await serveCached(shop, request, response, url, AS_HTML))) return;

    const rendering = await renderUrl(shop, request, response);
    if (rendering.kind === 'redirect')
      return response.redirect(rendering.status, rendering.location);
    if (rendering.kind === 'notFound') {
      return sendErrorPage(shop, request, response, 404, 'There is no page at this address.');
    }
    if (!response.get('Cache-Control')) {
      const cacheable = 'public, max-age=0, must-revalidate';
      response.set('Cache-Control', rendering.complete ? cacheable : 'no-store');
    }
    sendText(request, response, 'html', rendering.html);
  };
}

async function renderUrl(shop: Shop, request: Request, response: Response): Promise<Rendering> {
  const context = await pageContext(shop, request, response);
  const url = parseLocalUrl(request.originalUrl);
  const afterPost = url.searchParams.has(POSTED_PARAMETER);
  if (afterPost) url.searchParams.delete(POSTED_PARAMETER);

  const publicTransport = createServerTransport(shop, anonymous(context));
  const resolution = await resolveRoute(context, url, publicTransport);
  if (resolution.kind !== 'page') return resolution;

  const { page, head } = resolution;
  if (!page.private && !afterPost) {
    return renderPage(shop, context, { page, head, transport: publicTransport });
  }

  // After a post even a public page is the shopper's own, so that it can show them what they did.
  response.set('Cache-Control', 'private, no-store');
  return renderPage(shop, context, {
    page: { ...page, private: true },
    head,
    transport: createServerTransport(shop, context),
    postedForm: afterPost ? takePostedForm(request, response) : null,
  });
}

/** Answers for an error that a page or a posted form ran into. */
export function servePageError(shop: Shop): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const { status, message } = toApiError(error, response.locals.logger ?? shop.logger);
    return sendErrorPage(shop, request, response, status, message);
  };
}

async function sendErrorPage(
  shop: Shop,
  request: Request,
  response: Response,
  status: number,
  message: string,
): Promise<void> {
  const html = await renderErrorPage(shop, request, response, status).catch((error: unknown) =>
    (response.locals.logger ?? shop.logger).error({ err: error }, `The ${status} page failed.`),
  );
  response.status(status);
  if (!response.locals.preview) response.set('Cache-Control', 'no-store');
  const text = html ?? renderPlainDocument(STATUS_CODES[status] ?? 'Error', message);
  sendText(request, response, 'html', text);
}

async function renderErrorPage(
  shop: Shop,
  request: Request,
  response: Response,
  status: number,
): Promise<string | undefined> {
  const context = anonymous(await pageContext(shop, request, response));
  const layout = context.siteLocale.byType.get(String(Math.min(status, 500)));
  if (!layout) return undefined;
  const { page, head } = makePage(context, layout.asset, parseLocalUrl(request.originalUrl));
  const rendering = await renderPage(shop, context, {
    page: { ...page, private: false },
    head,
    transport: createServerTransport(shop, context),
  });
  return rendering.kind === 'html' ? rendering.html : undefined;
}
