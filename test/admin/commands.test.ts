import { execFileSync } from 'node:child_process';
import { awning, BIN } from '../support/cli.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { PASSWORD } from './staff.ts';

const shop = shopPerFile();
const { root: cwd } = shop.workspace;
const run = (line: string) => awning(line.split(' '), { cwd });
const report = async (line: string) => JSON.parse((await run(`${line} --json`)).stdout);

describe('awning user add', () => {
  it('prints a one-time link, and a new one only with --reset', async () => {
    const { stdout } = await run('user add dee@example.com --role designer --name Dee');
    const [, token] = /http:\/\/127\.0\.0\.1:\d+\/design\?setup=(\S+)/.exec(stdout) ?? [];
    const readLink = () => shop.get(`/design/setup-link?token=${token}`);
    expect((await readLink()).json).toEqual({ email: 'dee@example.com', name: 'Dee' });

    expect(await run('user add dee@example.com --role owner')).toMatchObject({
      exitCode: 1,
      stderr: 'dee@example.com has an account already. Add --reset for a new password.\n',
    });
    expect(await report('user add dee@example.com --reset')).toMatchObject({
      user: { name: 'Dee', role: 'designer' },
      setupUrl: expect.stringContaining('/design?setup='),
    });
    expect((await readLink()).status).toBe(404);
  });

  it('takes a password from standard input', async () => {
    const args = [BIN, ...'user add pat@example.com --role publisher --password-stdin'.split(' ')];
    const env = { ...process.env, AWNING_DATA: shop.dataDirectory };
    const printed = execFileSync(process.execPath, args, { cwd, env, input: `${PASSWORD}\n` });
    expect(String(printed)).toBe('Added the publisher pat@example.com.\n');
    const credentials = { email: 'pat@example.com', password: PASSWORD };
    expect((await shop.client().sendJson('POST', '/design/sign-in', credentials)).status).toBe(200);
  });
});
