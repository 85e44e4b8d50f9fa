import express, { type Router } from 'express';
import { ROOT_WIDGET } from '../../layout/page.ts';
import { withBasePath } from '../../layout/site.ts';
import { currentStaff } from '../admin/current-staff.ts';
import { escapeHtml, voidElement } from '../http/html.ts';
import { HttpError } from '../http/http-error.ts';
import { parseLocalUrl } from '../http/urls.ts';
import { blankPage } from '../pages/make-page.ts';
import { renderPage } from '../pages/render-page.ts';
import { resolveRoute } from '../pages/resolve-route.ts';
import { anonymous, apiContext } from '../request/request-context.ts';
import type { Shop } from '../shop.ts';
import { createServerTransport } from '../store-api/server-transport.ts';

function renderDesignDocument({ bundle, icon }: Shop): string {
  const { scripts, styles } = bundle.designer;
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Design – Awning</title>',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="robots" content="noindex">',
    voidElement('link', { rel: 'icon', href: icon }),
    ...styles.map((href) => voidElement('link', { rel: 'stylesheet', href })),
    ...scripts.map((src) => `<script type="module" src="${escapeHtml(src)}"></script>`),
    '</head><body><div id="design"></div><noscript>The Design page needs JavaScript.</noscript></body></html>',
  ].join('');
}

/** The Design page, which holds nothing until staff sign in, and the page inside its canvas. */
export function designRouter(shop: Shop): Router {
  const router = express.Router();

  if (!shop.backend.orderDesk) router.get('/orders', (_, response) => response.redirect('/design'));
  if (!shop.backend.productDesk)
    router.get('/products', (_, response) => response.redirect('/design'));

  router.get(['/', '/orders', '/products'], (_, response) => {
    response.set('Cache-Control', 'no-store').send(renderDesignDocument(shop));
  });

  // An empty page of the shop, about the right product or collection. The designer fills it.
  router.get('/canvas', async (request, response) => {
    if (!(await currentStaff(shop, request)))
      throw new HttpError(401, 'SIGNED_OUT', 'Sign in at /design first.');
    const context = anonymous(await apiContext(shop, request, response));
    const path = parseLocalUrl(request.originalUrl).searchParams.get('path') ?? '/';
    const url = parseLocalUrl(withBasePath(context.siteLocale.basePath, path));
    const transport = createServerTransport(shop, context);
    const found = await resolveRoute(context, url, transport);
    const page = {
      ...blankPage(context, url),
      contextId: found.kind === 'page' ? found.page.contextId : null,
      private: false,
      root: { id: 'root', component: ROOT_WIDGET },
    };
    const rendering = await renderPage(shop, context, {
      page,
      head: '',
      transport,
      isCanvas: true,
    });
    response.set('Cache-Control', 'no-store').send(rendering.kind === 'html' ? rendering.html : '');
  });

  return router;
}
