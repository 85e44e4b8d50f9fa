import type { Role } from '../../src/admin-api/admin-api.ts';
import { enrol } from '../../src/server/staff/enrol.ts';
import { inviteFirstOwner } from '../../src/server/staff/setup-links.ts';
import { addAccount, inDatabase, PASSWORD, staffClient } from '../admin/staff.ts';
import { travel } from '../support/clock.ts';
import { freePort } from '../support/free-port.js';
import { httpClient } from '../support/http.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { CLIENT_SECRET, startProvider } from './start-provider.ts';

/** Nothing connects to it: as a proxy would, the tests hand its requests to one of the servers. */
const ORIGIN = 'https://shop.example';
const CALLBACK = `${ORIGIN}/design/openid/callback`;

let provider: Awaited<ReturnType<typeof startProvider>>;
beforeAll(async () => {
  provider = await startProvider({ client_id: 'shop', redirect_uris: [CALLBACK] });
  Object.assign(process.env, {
    AWNING_ORIGIN: ORIGIN,
    AWNING_OIDC_ISSUER: provider.issuer,
    AWNING_OIDC_CLIENT_ID: 'shop',
    AWNING_OIDC_CLIENT_SECRET: CLIENT_SECRET,
  });
});
afterAll(() => provider.stop());
afterEach(() => void jest.useRealTimers());
const shop = shopPerFile();

function startWith(variables: Record<string, string>) {
  const replaced = jest.replaceProperty(process, 'env', { ...process.env, ...variables });
  return shop.startAnother().finally(() => replaced.restore());
}

async function addMember(email: string, role: Role = 'designer', more = {}) {
  await inDatabase(shop.dataDirectory, (database) => enrol(database, { email, role, ...more }));
  return { email, verified: 'true' };
}

/** Goes to the provider as `person`, and gives the way back without taking it. */
async function visitProvider(person: object, url = shop.url(), query = '') {
  const { headers } = await httpClient(url).send(`/design/openid${query}`);
  const browser = httpClient('');
  let location = headers.get('location');
  while (!location.startsWith(CALLBACK)) {
    const next = new URL(location, provider.issuer);
    if (next.pathname.startsWith('/interaction')) next.search = `${new URLSearchParams(person)}`;
    expect(next.origin).toBe(provider.issuer);
    location = (await browser.send(next.href)).headers.get('location');
  }
  return { path: location.slice(ORIGIN.length), cookie: headers.getSetCookie()[0].split(';')[0] };
}

async function comeBack({ path, cookie }, url = shop.url()) {
  const client = staffClient(url);
  const { headers } = await client.send(path, { headers: { cookie } });
  const { staff } = (await client.admin('GET', 'design')).json;
  return { client, staff, location: headers.get('location') };
}

const signIn = async (person: object, url?: string, query?: string) =>
  comeBack(await visitProvider(person, url, query), url);
const refused = (why: string) => ({ staff: undefined, location: `/design?refused=${why}` });

describe('the flow', () => {
  it('asks with PKCE, a state and a nonce, for an origin that no header can change', async () => {
    const headers = { 'x-forwarded-host': 'elsewhere.example' };
    const answer = await shop.client().send('/design/openid', { headers });
    const secret = expect.stringMatching(/^[\w-]{43}$/);
    expect(Object.fromEntries(new URL(answer.headers.get('location')).searchParams)).toEqual({
      client_id: 'shop',
      response_type: 'code',
      redirect_uri: CALLBACK,
      scope: 'openid email',
      state: secret,
      nonce: secret,
      code_challenge: secret,
      code_challenge_method: 'S256',
    });
    expect(answer.headers.get('set-cookie')).toMatch(
      /Max-Age=600;.*HttpOnly; Secure; SameSite=Lax/,
    );
  });

  it('begins on one server and ends on another, with a session of twelve hours', async () => {
    const wayBack = await visitProvider(await addMember('ada@example.com', 'publisher'));
    const { client, staff } = await comeBack(wayBack, await shop.startAnother());
    expect(staff).toMatchObject({ email: 'ada@example.com', role: 'publisher' });
    travel(12 * 3_600_000);
    expect((await client.admin('GET', 'design')).status).toBe(401);
  });

  it('works once, and only in the browser that began it', async () => {
    const person = await addMember('bo@example.com');
    const [mine, theirs] = [await visitProvider(person), await visitProvider(person)];
    for (const cookie of ['', 'awning_sign_in=mangled', theirs.cookie]) {
      expect(await comeBack({ ...mine, cookie })).toMatchObject(refused('expired'));
    }
    expect((await comeBack(mine)).staff).toBeDefined();
    expect(await comeBack(mine)).toMatchObject(refused('failed'));
    expect(shop.log).toEqual([expect.stringContaining('invalid_grant')]);
  });

  it.each(['nonce', 'codeVerifier'])('fails if the %s is another', async (key) => {
    const { path, cookie } = await visitProvider(await addMember(`${key}@example.com`));
    const other = cookie.replace(new RegExp(`(?<=${key}%22%3A%22)[\\w-]+`), 'x'.repeat(43));
    expect(await comeBack({ path, cookie: other })).toMatchObject(refused('failed'));
    expect(shop.log.join()).not.toContain('@example.com');
  });

  it('returns to the part of the Design page that it left, and nowhere else', async () => {
    const person = await addMember('cy@example.com');
    const endOf = async (returnTo: string) =>
      (await signIn(person, undefined, `?${new URLSearchParams({ returnTo })}`)).location;
    expect(await endOf('/design/orders?state=PAID')).toBe('/design/orders?state=PAID');
    for (const away of ['https://elsewhere.example', '//elsewhere.example', '/design/..//x']) {
      expect(await endOf(away)).toBe('/design');
    }
  });
});

describe('who gets in', () => {
  beforeAll(() => addMember('kim@example.com'));

  it.each([
    ['notStaff', { email: 'stranger@example.com', verified: 'true' }],
    ['notStaff', { email: '\u212Aim@example.com', verified: 'true', sub: 'kelvin' }],
    ['unverified', { email: 'kim@example.com', verified: 'false' }],
    ['unverified', { email: 'kim@example.com' }],
    ['unverified', { sub: 'no address', verified: 'true' }],
    ['denied', { error: 'access_denied' }],
    ['failed', { error: 'server_error' }],
  ])('the answer is %s for %j', async (why, person) => {
    expect(await signIn(person)).toMatchObject(refused(why));
  });

  it('is decided by the address once, and then by the subject until a reset', async () => {
    const dee = { ...(await addMember('dee@example.com')), sub: 'first' };
    const heir = { ...dee, sub: 'second' };
    expect((await signIn({ ...dee, email: 'Dee@Example.com' })).staff.email).toBe(dee.email);
    expect(await signIn(heir)).toMatchObject(refused('otherIdentity'));
    const { client, staff } = await signIn({ ...dee, email: 'kim@example.com' });
    expect(staff.email).toBe(dee.email);

    await addMember(dee.email, 'designer', { reset: true });
    expect((await client.admin('GET', 'design')).status).toBe(401);
    expect((await signIn(heir)).staff.email).toBe(dee.email);
  });

  it('may be someone whose provider says nothing of verifying, if that is trusted', async () => {
    const url = await startWith({ AWNING_OIDC_TRUST_EMAIL: 'on' });
    const { email } = await addMember('eli@example.com');
    expect(await signIn({ email, verified: 'false' }, url)).toMatchObject(refused('unverified'));
    expect((await signIn({ email }, url)).staff.email).toBe(email);
  });
});

describe('with passwords off', () => {
  let url = '';
  beforeAll(async () => {
    url = await startWith({ AWNING_PASSWORD_SIGN_IN: 'off' });
  });

  it('neither a password nor its session is taken', async () => {
    const credentials = {
      email: await addAccount(shop.dataDirectory, 'designer'),
      password: PASSWORD,
    };
    const send = (to: string) => httpClient(to).sendJson('POST', '/design/sign-in', credentials);
    expect((await send(url)).json.errorCode).toBe('PASSWORDS_OFF');
    const cookie = (await send(shop.url())).headers.get('set-cookie');
    const statusAt = async (to: string) =>
      (await staffClient(to).admin('GET', 'design', undefined, { cookie })).status;
    expect([await statusAt(shop.url()), await statusAt(url)]).toEqual([200, 401]);
  });

  it('the first link makes an owner, who then signs in with the provider', async () => {
    const token = (await inDatabase(shop.dataDirectory, inviteFirstOwner)).split('=')[1];
    const owner = { token, name: 'Olu', email: 'olu@example.com', password: PASSWORD };
    const { status, headers } = await httpClient(url).sendJson('POST', '/design/setup', owner);
    expect([status, headers.getSetCookie()]).toEqual([200, []]);
    expect((await signIn({ email: owner.email, verified: 'true' }, url)).staff.role).toBe('owner');
  });
});

describe('the start', () => {
  it.each([
    ['AWNING_OIDC_ISSUER', 'http://id.example', 'in server.ts): must be an https URL'],
    [
      'AWNING_OIDC_ISSUER',
      '',
      'AWNING_OIDC_ISSUER (or staffSignIn.openId.issuer in server.ts): is not set.',
    ],
    ['AWNING_OIDC_CLIENT_SECRET', '', 'clientSecret in server.ts): is not set.'],
    ['AWNING_PASSWORD_SIGN_IN', 'perhaps', 'must be "on" or "off"'],
    ['AWNING_ORIGIN', '', 'Set AWNING_ORIGIN'],
  ])('is stopped by %s=%s', async (name, value, message) => {
    await expect(startWith({ [name]: value })).rejects.toThrow(message);
  });

  it('is stopped when nobody could sign in', async () => {
    const none = {
      AWNING_OIDC_ISSUER: '',
      AWNING_OIDC_CLIENT_ID: '',
      AWNING_OIDC_CLIENT_SECRET: '',
    };
    await expect(startWith({ ...none, AWNING_PASSWORD_SIGN_IN: 'off' })).rejects.toThrow(
      'nobody could sign in',
    );
  });

  it('is not stopped by a provider that is down', async () => {
    const url = await startWith({ AWNING_OIDC_ISSUER: `http://127.0.0.1:${await freePort()}` });
    expect(await comeBack({ path: '/design/openid', cookie: '' }, url)).toMatchObject(
      refused('unavailable'),
    );
    expect(shop.log.join()).toContain('ECONNREFUSED');
  });
});
