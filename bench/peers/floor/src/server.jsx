// MODE=string|stream|redux|buffer picks the variant; each runs in its own process.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import compression from 'compression';
import express from 'express';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { getCategory } from './shared/catalog.js';
import { CategoryPage } from './shared/components.jsx';

const json = (value) => JSON.stringify(value).replace(/</g, '\\u003c');
const page = (html, state, script) =>
  `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/><title>Shop</title></head><body><div id="root">${html}</div><script id="state" type="application/json">${json(state)}</script><script type="module" src="/assets/${script}"></script></body></html>`;

async function renderPage(slug) {
  const data = await getCategory(slug);
  return page(renderToString(<CategoryPage data={data} />), data, 'client.js');
}

const Document = ({ data }) => (
  <html lang="en">
    <head>
      <meta charSet="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Shop</title>
    </head>
    <body>
      <div id="root">
        <CategoryPage data={data} />
      </div>
      <script id="state" type="application/json" dangerouslySetInnerHTML={{ __html: json(data) }} />
      <script type="module" src="/assets/client.js" />
    </body>
  </html>
);

const modes = {
  string: () => [compression(), async (req, res) => res.send(await renderPage(req.params.slug))],

  stream: () => [
    compression(),
    async (req, res, next) => {
      const stream = renderToPipeableStream(
        <Document data={await getCategory(req.params.slug)} />,
        {
          onShellReady: () => stream.pipe(res.type('html')),
          onShellError: next,
        },
      );
    },
  ],

  async redux() {
    const { END } = await import('redux-saga');
    const { makeStore, ReduxPage } = await import('./redux-page.jsx');
    return [
      compression(),
      async (req, res) => {
        const { store, task } = makeStore(getCategory);
        store.dispatch({ type: 'category/requested', slug: req.params.slug });
        store.dispatch(END);
        await task.toPromise();
        res.send(
          page(renderToString(<ReduxPage store={store} />), store.getState(), 'client-redux.js'),
        );
      },
    ];
  },

  async buffer() {
    const raw = Buffer.from(await renderPage('women'));
    const gzip = gzipSync(raw);
    const cache = new Map([
      ['women', { raw, gzip, etag: `W/"${createHash('sha1').update(raw).digest('base64url')}"` }],
    ]);
    return [
      (req, res, next) => {
        const hit = cache.get(req.params.slug);
        if (!hit) return next();
        res.set({
          'Content-Type': 'text/html; charset=utf-8',
          ETag: hit.etag,
          Vary: 'Accept-Encoding',
        });
        if (req.acceptsEncodings('gzip')) res.set('Content-Encoding', 'gzip').send(hit.gzip);
        else res.send(hit.raw);
      },
    ];
  },
};

const app = express();
app.get('/c/:slug', await modes[process.env.MODE ?? 'string']());
app.get('/api/c/:slug', async (req, res) => res.json(await getCategory(req.params.slug)));
app.use('/assets', express.static(fileURLToPath(new URL('../public', import.meta.url))));
app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
