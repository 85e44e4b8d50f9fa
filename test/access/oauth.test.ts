import { text } from 'node:stream/consumers';
import type { OAuth } from 'awning';
import { travel } from '../support/clock.ts';
import { servicePerFile, stockShopPerFile } from './service-shop.ts';
import { CLIENT_SECRET, startProvider } from './start-provider.ts';

const service = servicePerFile();
const other = servicePerFile();
let provider: Awaited<ReturnType<typeof startProvider>>;
let oauth: OAuth;
// In development, where the log quotes what a service has answered.
const shop = stockShopPerFile(() => ({ url: service.url }), { oauth: () => oauth });

const call = (request: object = {}) => shop.call({ url: service.url, ...request });
const callMany = async () =>
  new Set(
    (await Promise.all(Array.from({ length: 20 }, () => call()))).map(({ status }) => status),
  );
const tokensSeen = () => [...new Set(service.requests.map(({ headers }) => headers.authorization))];

function askProvider(route: string, header = '') {
  const fields = { client_id: 'shop', client_secret: CLIENT_SECRET, token: header.slice(7) };
  const body = new URLSearchParams(fields);
  return fetch(`${provider.issuer}/token/${route}`, { method: 'POST', body });
}

beforeAll(async () => {
  const client = { grant_types: ['client_credentials'], response_types: [], redirect_uris: [] };
  provider = await startProvider({ client_id: 'shop', ...client });
});
afterAll(() => provider.stop());
afterEach(() => void jest.useRealTimers());

beforeEach(() => {
  oauth = {
    tokenUrl: `${provider.issuer}/token`,
    clientId: 'shop',
    clientSecret: CLIENT_SECRET,
    scope: 'stock',
    // Other credentials have another token, so each test starts with none.
    parameters: { test: expect.getState().currentTestName },
  };
  service.answer = async ({ headers }, response) => {
    const header = headers.authorization ?? headers['x-token'];
    const { active, scope } = await (await askProvider('introspection', header)).json();
    response.writeHead(active && scope === 'stock' ? 200 : 401);
    response.end(JSON.stringify({ left: 3, header }));
  };
});

describe('client credentials', () => {
  it('get one token for many callers, and another shortly before it expires', async () => {
    expect(await callMany()).toEqual(new Set([200]));
    travel(500_000);
    await call();
    expect(tokensSeen()).toHaveLength(1);

    // The provider's tokens last for ten minutes.
    travel(75_000);
    expect(await callMany()).toEqual(new Set([200]));
    expect([tokensSeen().length, service.requests.length]).toEqual([2, 41]);
  });

  it('replace a revoked token once for all who were refused', async () => {
    await call();
    await askProvider('revocation', tokensSeen()[0]);
    expect(await callMany()).toEqual(new Set([200]));
    expect(tokensSeen()).toHaveLength(2);
  });

  it('do not keep fetching tokens for a service that refuses them all', async () => {
    oauth.scope = undefined;
    expect([(await call()).status, service.requests.length]).toEqual([502, 2]);
    await call();
    expect([tokensSeen().length, service.requests.length]).toEqual([2, 3]);
  });

  it('may go in the body, with more fields', async () => {
    const asked = new Promise((resolve) => {
      other.answer = async (request, response) => {
        resolve(await text(request));
        response.end('{"access_token":"a-token"}');
      };
    });
    const parameters = { audience: 'stock' };
    oauth = {
      tokenUrl: other.url,
      clientId: 'a',
      clientSecret: 'b',
      sendSecretIn: 'body',
      parameters,
    };
    await call();
    expect(await asked).toBe(
      'audience=stock&grant_type=client_credentials&client_id=a&client_secret=b',
    );
    expect(other.requests[0].headers.authorization).toBeUndefined();
  });

  it('are named as the cause when they are wrong or not set', async () => {
    oauth.clientSecret = 'a wrong secret';
    expect((await call()).status).toBe(502);
    oauth.clientSecret = undefined;
    await call();
    expect(shop.log).toEqual([
      `No answer from ${service.url}/: ${provider.issuer} gave no token: it answered 401 (invalid_client).`,
      'endpoint stock failed. The endpoint "stock": oauth.clientSecret: is not set.',
    ]);
    expect(service.requests).toEqual([]);
  });

  it("wait for a token no longer than the call's time-out, and forget a failure", async () => {
    oauth.tokenUrl = other.url;
    other.answer = (_, response) => response.writeHead(307, { location: service.url }).end();
    expect([(await call()).status, service.requests]).toEqual([502, []]);
    other.answer = () => {};
    expect((await call({ timeoutMs: 200 })).status).toBe(502);
    expect(shop.log.at(-1)).toContain('more than 200 ms');
  });
});

test('a given token is sent as it is, and once', async () => {
  oauth = { token: 'a-given-token' };
  expect((await call()).status).toBe(502);
  expect(service.requests).toHaveLength(1);
  expect(tokensSeen()).toEqual(['Bearer a-given-token']);
});

describe('the token', () => {
  it('goes in the chosen header, and not after a redirect to another origin', async () => {
    oauth.header = 'X-Token';
    expect([(await call()).status, tokensSeen()]).toEqual([200, [undefined]]);

    other.answer = (_, response) => response.end('{}');
    service.answer = (_, response) => response.writeHead(302, { location: other.url }).end();
    expect((await call()).status).toBe(200);
    expect(other.requests.map(({ rawHeaders }) => rawHeaders.join().includes('Bearer'))).toEqual([
      false,
    ]);
  });

  it('is in no page, answer or log, although the service repeats it', async () => {
    const outputs = [(await shop.get('/stock')).text, (await call()).text];
    expect(outputs[0]).toContain('[3 left]');
    oauth.scope = undefined;
    outputs.push((await shop.get('/stock')).text, (await call()).text, ...shop.log);
    expect(shop.log.join()).toContain('answered 401. {"left":3,"header":"Bearer [hidden]"}');
    for (const secret of [CLIENT_SECRET, ...tokensSeen().map((header) => header.slice(7))]) {
      expect(outputs.join()).not.toContain(secret);
    }
  });
});

test('an endpoint that is not server-only is refused by the server', async () => {
  const message = '"exposed" has "oauth", so it must stay out of browsers. Add "serverOnly: true".';
  await shop.get('/exposed');
  expect(shop.log.join()).toContain(message);
});
