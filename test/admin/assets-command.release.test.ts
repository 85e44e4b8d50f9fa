import { awning, serve } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';
import { PASSWORD, signInAs, staffClient, type StaffClient } from './staff.ts';

const page = (heading: string) =>
  pageAsset('/sale', [{ component: 'Banner', config: { heading } }]);
const shop = shopPerFile({ assets: { 'pages/sale.json': page('At first') } });
const { root: cwd, read, write } = shop.workspace;
const run = (line: string) => awning(line.split(' '), { cwd });
const report = async (line: string) => JSON.parse((await run(`${line} --json`)).stdout);

let publisher: StaffClient;
beforeAll(async () => {
  publisher = await signInAs(shop, 'publisher');
});

describe('awning assets', () => {
  const FILE = 'assets/pages/sale.json';
  const moved = { ok: true, changed: ['pages/sale.json'], conflicts: [] };

  it('pulls what was published', async () => {
    const before = read(FILE);
    await publisher.putLive('pages/sale.json', page('Published'));
    expect(await report('assets pull')).toEqual(moved);
    expect(read(FILE)).toBe(before.replace('At first', 'Published'));
    expect((await run('assets pull')).stdout).toBe('Nothing to pull.\n');
  });

  it('pushes a changed file to the running shop, which a pull leaves alone', async () => {
    write(FILE, page('Pushed'));
    expect((await report('assets pull')).changed).toEqual([]);
    expect(await report('assets push')).toEqual(moved);
    await eventually(async () => expect((await shop.get('/sale')).text).toContain('Pushed'));
  });

  it('changes nothing when both sides have changed, unless it is forced', async () => {
    write(FILE, page('In the file'));
    await publisher.putLive('pages/sale.json', page('In the database'));
    expect(await run('assets pull')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining(`${FILE}: has changed both in the file and in the database.`),
    });
    expect(await report('assets push')).toEqual({
      ok: false,
      changed: [],
      conflicts: ['pages/sale.json'],
    });
    expect(read(FILE)).toContain('In the file');
    await run('assets pull --force');
    expect(read(FILE)).toContain('In the database');
  });

  it('pushes no new fault', async () => {
    write(FILE, pageAsset('/sale', ['Heor']));
    expect((await report('assets push')).error).toContain('no widget named "Heor"');
    write(FILE, page('In the database'));
  });
});

test('awning dev prints the setup link, warns of hidden revisions and writes files', async () => {
  await publisher.putLive('pages/sale.json', page('Hidden'));
  const dev = await serve('dev', { cwd });
  try {
    const client = staffClient(dev.url);
    expect((await client.send('/sale')).text).not.toContain('Hidden');
    const [, token] = dev.output.stdout.split(`\nSet up the Design page: ${dev.url}/design?setup=`);
    const owner = { name: 'Olu', email: 'olu@example.com', password: PASSWORD };
    await client.sendJson('POST', '/design/setup', { token: token?.trim(), ...owner });

    await client.putLive('pages/sale.json', page('From dev'));
    expect(read('assets/pages/sale.json')).toContain('From dev');
    expect((await client.send('/sale')).text).toContain('From dev');
    expect(dev.output.stderr.match(/hide what is published of pages\/sale\.json/g)).toHaveLength(1);
  } finally {
    await dev.stop();
  }
});
