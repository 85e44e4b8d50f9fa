import type { RequestHandler } from 'express';
import type { Sites } from '../request/sites.ts';

/** Serves the stylesheet with a site's own theme variables. */
export function serveThemes(sites: Sites): RequestHandler {
  return (request, response, next) => {
    const url = request.baseUrl + request.path;
    const { siteLocales } = sites.storefrontFor(request);
    const theme = siteLocales.find((siteLocale) => siteLocale.theme?.url === url)?.theme;
    if (!theme) return next();
    if (!response.get('Cache-Control')) {
      response.set('Cache-Control', 'public, max-age=31536000, immutable');
    }
    response.type('css').send(theme.css);
  };
}
