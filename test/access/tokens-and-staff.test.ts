import { listApiTokens } from '../../src/server/staff/api-tokens.ts';
import { addAccount, inDatabase, signInAs, staffClient } from '../admin/staff.ts';
import { awning } from '../support/cli.ts';
import { travel } from '../support/clock.ts';
import { eventually } from '../support/eventually.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';

const shop = shopPerFile();
const run = (line: string) => awning(line.split(' '), { cwd: shop.workspace.root });
const report = async (line: string) => JSON.parse((await run(`${line} --json`)).stdout);
const callWith = (secret: string, method = 'GET', path = 'design', body?: object) =>
  staffClient(shop.url()).admin(method, path, body, { authorization: `Bearer ${secret}` });
afterEach(() => void jest.useRealTimers());

describe('an API token', () => {
  it('publishes in its own name, is stored as a digest, and ends when it is revoked', async () => {
    const { secret } = await report('token create deploy --role publisher');
    const changes = [{ path: 'pages/sale.json', content: pageAsset('/sale', []), expected: null }];
    const { documents } = (await callWith(secret, 'PUT', 'drafts', { changes })).json;
    const { publication } = (await callWith(secret, 'POST', 'publications', { documents })).json;
    expect(publication).toMatchObject({
      publishedBy: 'deploy (API token)',
      revisions: [{ editedBy: 'deploy (API token)' }],
    });
    const preview = (await callWith(secret, 'POST', 'previews', { url: '/' })).json.url;

    await inDatabase(shop.dataDirectory, async ({ read }) => {
      const rows = await read((db) => db.selectFrom('api_tokens').selectAll().execute());
      expect(JSON.stringify(rows)).not.toContain(secret.slice(7));
      await eventually(async () =>
        expect((await read(listApiTokens))[0].lastUsedAt).not.toBeNull(),
      );
    });
    expect((await run('token list')).stdout).toMatch(
      /^Name +Role +Expires +Last used\ndeploy +publisher( +[\d-]+ [\d:]+ UTC){2}\n$/,
    );

    expect((await run('token revoke deploy')).stdout).toBe('Revoked the token "deploy".\n');
    const { json, headers } = await callWith(secret);
    expect([json.errorCode, headers.get('www-authenticate')]).toEqual(['INVALID_TOKEN', 'Bearer']);
    expect((await shop.get(preview)).status).toBe(404);
  });

  it('has its role and its days, and is neither a session nor a setup link', async () => {
    const { stdout } = await run('token create drafts --role designer --days 2');
    const secret = stdout.trim().split('\n').at(-1);
    expect((await callWith(secret)).status).toBe(200);
    expect((await callWith(secret, 'GET', 'orders')).status).toBe(403);
    const headers = { cookie: `awning_staff=${secret}` };
    expect((await shop.client().send('/ccadmin/v1/design', { headers })).status).toBe(401);
    expect((await shop.get(`/design/setup-link?token=${secret}`)).status).toBe(404);

    travel(2 * 86_400_000);
    expect((await callWith(secret)).json.errorCode).toBe('INVALID_TOKEN');
  });

  it.each([
    [
      'create drafts --role designer',
      'There is a token named "drafts" already. Revoke it, or use another name.',
    ],
    [
      'create all --role owner --days 0',
      'role: must be designer or publisher; days: must be a whole number from 1 to 730',
    ],
    ['revoke draft', 'There is no token named "draft". Did you mean "drafts"?'],
  ])('"token %s" is refused', async (line, error) => {
    const { exitCode, stdout } = await run(`token ${line} --json`);
    expect([exitCode, JSON.parse(stdout)]).toEqual([1, { error }]);
  });

  it("is not confused with a proxy's own", async () => {
    const client = await signInAs(shop, 'designer');
    const { status } = await client.admin('GET', 'design', undefined, {
      authorization: 'Bearer a.b.c',
    });
    expect([status, (await callWith('a.b.c')).status]).toEqual([200, 401]);
  });
});

describe('awning user', () => {
  it('lists staff, and removes one with their session and their preview links', async () => {
    const client = await signInAs(shop, 'publisher', 'Pat');
    const preview = (await client.admin('POST', 'previews', { url: '/' })).json.url;
    const pat = (await report('user list')).users.find(({ name }) => name === 'Pat');
    const { staff } = (await client.admin('GET', 'design')).json;
    expect(pat).toEqual({ ...staff, hasPassword: true, issuers: [] });

    expect(await report(`user remove ${pat.email.toUpperCase()}`)).toEqual({ user: pat });
    expect((await client.admin('GET', 'design')).status).toBe(401);
    expect((await shop.get(preview)).status).toBe(404);
  });

  it('keeps the only owner', async () => {
    const email = await addAccount(shop.dataDirectory, 'owner');
    expect(await run(`user remove ${email}`)).toMatchObject({
      exitCode: 1,
      stderr: `${email} is the only owner. Add another first, with "--role owner".\n`,
    });
  });
});
