import { gzipSync } from 'node:zlib';
import { eventually } from '../support/eventually.ts';
import { listen } from '../support/in-process-shop.ts';
import { servicePerFile, stockShopPerFile } from './service-shop.ts';

const service = servicePerFile();
const elsewhere = servicePerFile();
let pageTimeoutMs: number | undefined;
const shop = stockShopPerFile(() => ({ url: service.url, timeoutMs: pageTimeoutMs }));
const call = (request: object = {}) => shop.call({ url: service.url, ...request });

/** Gives each status once, and then 200. With 0 it cuts the connection. */
function answerWith(...statuses: number[]) {
  service.answer = (request, response) => {
    const status = statuses.shift() ?? 200;
    if (status) response.writeHead(status).end('{"left":3}');
    else request.socket.destroy();
  };
}

describe('a slow or dead service', () => {
  it('costs its widget and not the page, until it is back', async () => {
    service.answer = () => {};
    pageTimeoutMs = 200;
    const { status, text } = await shop.get('/stock');
    expect([status, text.includes('[the rest]'), text.includes(' left]')]).toEqual([
      200,
      true,
      false,
    ]);
    expect(shop.log).toContain(`No answer from ${service.url}: it took more than 200 ms.`);
    await eventually(() =>
      expect(service.requests.every(({ socket }) => socket.destroyed)).toBe(true),
    );

    pageTimeoutMs = undefined;
    answerWith(200);
    expect((await shop.get('/stock')).text).toContain('[3 left]');
  });

  it('is given up on in the middle of its answer', async () => {
    service.answer = (_, response) => response.write('{"left":');
    expect((await call({ timeoutMs: 100 })).status).toBe(502);
    expect(shop.log.join()).toContain('more than 100 ms');
  });

  it('is waited for by one read at a time once it has stalled', async () => {
    service.answer = () => {};
    await Promise.all(Array.from({ length: 5 }, () => call({ timeoutMs: 100 })));
    const held = new Promise<() => void>((resolve) => {
      service.answer = (_, response) => resolve(() => response.end('{}'));
    });
    const probe = call();
    const release = await held;
    answerWith(200);
    expect((await call()).status).toBe(502);
    expect((await call({ method: 'POST' })).status).toBe(200);

    release();
    expect((await probe).status).toBe(200);
    expect((await Promise.all([call(), call()])).map(({ status }) => status)).toEqual([200, 200]);
  });

  it('is logged with the cause, and with no path, query or header', async () => {
    const gone = await listen(() => {});
    await gone.close();
    await call({ url: `${gone.url}/ada@example.com?key=secret` });
    await call({ headers: { 'x-key': 'secret\nkey' } });
    expect(shop.log).toEqual([
      `No answer from ${gone.url}: the connection failed (ECONNREFUSED).`,
      `No answer from ${service.url}: the request is malformed. Check its URL, its headers and its body.`,
    ]);
  });
});

describe('retries', () => {
  it.each([
    ['GET', [503, 0], 200, 3],
    ['GET', [502, 504, 503], 502, 3],
    ['GET', [500], 502, 1],
    ['GET', [429], 502, 1],
    ['POST', [503], 502, 1],
    ['POST', [0], 502, 1],
    ['PUT', [503], 502, 1],
    ['DELETE', [0], 502, 1],
  ])('a %s that meets %j ends as %d, after %d tries', async (method, statuses, status, tries) => {
    answerWith(...statuses);
    expect([(await call({ method })).status, service.requests.length]).toEqual([status, tries]);
  });

  it('stay within the time-out', async () => {
    answerWith(503, 503);
    expect((await call({ timeoutMs: 150 })).status).toBe(502);
  });

  it('spare a service that says when to come back', async () => {
    service.answer = (_, response) => response.writeHead(503, { 'retry-after': '60' }).end();
    expect([(await call()).status, service.requests.length]).toEqual([502, 1]);
  });
});

describe('limits', () => {
  it('an answer may have 5 MB once it is decompressed', async () => {
    const answerOf = (bytes: number) => {
      const body = gzipSync('{"left":3}'.padEnd(bytes));
      service.answer = (_, response) => response.setHeader('content-encoding', 'gzip').end(body);
      return call();
    };
    expect((await answerOf(5_000_000)).json).toEqual({ stockRepository: { left: 3 } });
    expect((await answerOf(5_000_001)).status).toBe(502);
    expect(shop.log).toEqual([`No answer from ${service.url}: the answer is over 5 MB.`]);
    expect(service.requests).toHaveLength(2);
  });

  it('a time-out may be 20 seconds', async () => {
    expect((await call({ timeoutMs: 20_001 })).status).toBe(502);
    expect(shop.log.join()).toContain('The endpoint "stock": timeoutMs: must be from 1 to 20000.');
  });
});

describe('a redirect', () => {
  const request = { headers: { 'x-key': 'secret' } };
  const redirectTo = (status: number, location: string) => {
    service.answer = ({ url }, response) =>
      response.writeHead(url === '/' ? status : 200, { location }).end('{}');
  };

  it.each([
    [303, 'GET'],
    [307, 'POST'],
  ])(
    'with %d keeps the headers within the origin, and makes a POST a %s',
    async (status, method) => {
      redirectTo(status, '/moved');
      expect((await call({ ...request, method: 'POST', body: {} })).status).toBe(200);
      expect(service.requests[1]).toMatchObject({ method, url: '/moved', ...request });
    },
  );

  it('takes neither a header nor a body to another origin', async () => {
    redirectTo(307, elsewhere.url);
    expect((await call(request)).status).toBe(200);
    expect((await call({ method: 'POST', body: { key: 'secret' } })).status).toBe(502);
    expect(elsewhere.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined]);
  });

  it('is followed five times', async () => {
    redirectTo(302, '/');
    expect([(await call()).status, service.requests.length]).toEqual([502, 6]);
  });
});
