import path from 'node:path';
import { awning } from '../support/cli.ts';
import { pageAsset, scratchWorkspace } from '../support/workspace.ts';

describe('check', () => {
  const faulty = scratchWorkspace();
  const unreadable = scratchWorkspace();
  const untranslated = scratchWorkspace('own-plugins');

  test('finds nothing in the reference store', async () => {
    expect(await awning(['check'])).toEqual({
      exitCode: 0,
      stdout: 'No problems found.\n',
      stderr: '',
    });
  });

  test('names each fault with its file, its place and its mend', async () => {
    faulty.write('assets/pages/new.json', pageAsset('/about', ['Heor']));
    const redirects = [
      { from: '/a', to: '/b' },
      { from: '/b', to: '/a?again' },
    ];
    faulty.write('assets/redirects.json', { redirects });
    faulty.write('plugins/actions/index.ts', "export const odd = () => import('./odd');");
    faulty.write('plugins/actions/meta.ts', 'export const odd = {};');
    faulty.write('plugins/actions/odd.ts', 'export const saga = 1;');

    const { exitCode, stderr } = await awning(['check'], { cwd: faulty.root });
    expect(exitCode).toBe(1);
    expect(stderr.trim().split('\n')).toEqual([
      'assets/pages/new.json: layout[1].components[0]: no widget named "Heor". Did you mean "Hero"?',
      'assets/pages/new.json: address: "/about" is taken by assets/pages/about.json. Change one of the two.',
      'assets/redirects.json: redirects[1]: "/b" leads back to itself. Remove it.',
      'plugins/actions/index.ts: odd: "odd" cannot be loaded. Its module has no default export. Add one.',
      '',
      '4 problems found.',
    ]);
  });

  test('lists missing strings as warnings, which --strict fails on', async () => {
    untranslated.write('assets/locales/de.json', { Forecast: { textForecast: 'Heute: __sky__' } });
    const { exitCode, stdout } = await awning(['check', '--strict', '--json'], {
      cwd: untranslated.root,
    });
    expect(exitCode).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      ok: false,
      problems: [],
      warnings: ['ja', 'ar'].map((locale) => ({
        file: `assets/locales/${locale}.json`,
        place: 'Forecast',
        message: `no "${locale}" text for textForecast. Add it here or to the widget.`,
      })),
    });
  });

  test('reads files as editors save them, and reports all that it cannot, as JSON', async () => {
    const withMark = (file: string) => `\uFEFF${unreadable.read(file)}`;
    unreadable.write('assets/pages/home.json', withMark('assets/pages/home.json'));
    unreadable.write('assets/sites.json', Buffer.from(withMark('assets/sites.json'), 'utf16le'));
    unreadable.write('assets/pages/a.json', '{\r\n  "title": "A",\r\n}');
    unreadable.write('assets/pages/b.json', pageAsset('/b', [{ config: {} }], { address: 'b' }));

    const assets = path.join(unreadable.root, 'assets');
    const { exitCode, stdout } = await awning(['check', '--json', '--assets', assets]);
    expect(exitCode).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      problems: [
        { file: 'assets/pages/a.json', place: 'line 3, column 1' },
        { file: 'assets/pages/b.json', place: 'address' },
        { place: 'layout[1].components[0].component', message: 'is missing. Add it.' },
      ],
    });
  });
});

describe('an endpoint with credentials that is not server-only', () => {
  const { root, write } = scratchWorkspace();

  test.each(['check', 'build'])('is refused by %s', async (command) => {
    const message =
      '"exposed" has "oauth", so it must stay out of browsers. Add "serverOnly: true".';
    write('plugins/endpoints/index.ts', "export const exposed = () => import('./exposed');");
    write('plugins/endpoints/exposed.ts', "export default { oauth: () => ({ token: 'secret' }) };");
    const { exitCode, stdout, stderr } = await awning([command], { cwd: root });
    expect([exitCode, stdout + stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
