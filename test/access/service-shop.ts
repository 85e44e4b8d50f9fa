import type { RequestListener } from 'node:http';
import { connect, type Endpoint } from 'awning';
import { listen, shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';

/** A service whose behaviour each test sets, and the requests that it has had since. */
export function servicePerFile() {
  let server: Awaited<ReturnType<typeof listen>>;
  const service = {
    url: '',
    requests: [] as Parameters<RequestListener>[0][],
    answer: ((_, response) => response.end('{}')) as (
      ...both: Parameters<RequestListener>
    ) => unknown,
  };
  beforeAll(async () => {
    server = await listen((request, response) => {
      service.requests.push(request);
      service.answer(request, response);
    });
    service.url = server.url;
  });
  beforeEach(() => void service.requests.splice(0));
  afterAll(() => server.close());
  return service;
}

/** A shop whose endpoint `stock` sends its payload as the request, and whose `/stock` page needs it. */
export function stockShopPerFile(pageRequest: () => object, more: Partial<Endpoint> = {}) {
  const stock = {
    serverOnly: true,
    request: (payload) => payload,
    delta: (json) => ({ stockRepository: json }),
    ...more,
  };
  const shop = shopPerFile({
    development: Boolean(more.oauth),
    endpoints: {
      stock: async () => ({ default: stock }),
      exposed: async () => ({ default: { ...stock, serverOnly: false } }),
    },
    widgets: {
      Stock: {
        default: connect((state) => state.stockRepository)(({ left }) => `[${left} left]`),
        fetchers: [(store) => store.endpoint('stock', pageRequest())],
      },
      Exposed: { default: () => null, fetchers: [(store) => store.endpoint('exposed', {})] },
    },
    assets: {
      'pages/stock.json': pageAsset('/stock', [
        'Stock',
        { component: 'RichText', config: { html: '[the rest]' } },
      ]),
      'pages/exposed.json': pageAsset('/exposed', ['Exposed']),
    },
  });
  const call = (payload: object) => shop.client().api('POST', 'endpoints/stock', { payload });
  return { ...shop, call };
}
