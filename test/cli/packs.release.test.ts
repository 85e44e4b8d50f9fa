import { existsSync } from 'node:fs';
import path from 'node:path';
import { createdWorkspace } from '../support/created-workspace.ts';

jest.setTimeout(120_000);

const workspace = createdWorkspace('blank');
const manifestOf = (pack: string) => JSON.parse(workspace.read(`packs/${pack}/package.json`));

beforeAll(async () => {
  await workspace.must('generate', 'pack', 'badges');
  await workspace.must('add', './packs/badges');
}, 120_000);

/** Adds a changed copy of the pack, which must fail and leave the workspace as it was. */
async function refusalOf(name: string, changes: object) {
  const files = ['package.json', 'package-lock.json', 'plugins/components/index.ts'];
  const before = files.map(workspace.read);
  workspace.copy('packs/badges', `packs/${name}`);
  workspace.write(`packs/${name}/package.json`, { ...manifestOf('badges'), name, ...changes });

  const { exitCode, stderr } = await workspace.awning('add', `./packs/${name}`);
  expect(exitCode).toBe(1);
  expect(files.map(workspace.read)).toEqual(before);
  expect(existsSync(path.join(workspace.root, 'node_modules', name))).toBe(false);
  return stderr;
}

test('adding a pack again changes nothing', async () => {
  workspace.replace('assets/containers/badges.json', '"width": 12', '"width": 6');
  expect(JSON.parse(await workspace.must('add', 'badges', '--json')).files).toEqual([]);
  expect(JSON.parse(workspace.read('package.json')).awning).toEqual({ packs: ['badges'] });
  expect(workspace.read('assets/containers/badges.json')).toContain('"width": 6');
});

test('a clash of names says whose they are', async () => {
  const stderr = await refusalOf('rival', {});
  expect(stderr).toContain(
    '"BadgesNotice" in plugins/components is a name of both the pack badges and the pack rival.',
  );
  expect(stderr).toContain('"badgesPack" in plugins/settings');
  expect(stderr).toContain('"Badges row" is the title of both');
});

test.each([
  [
    'future',
    { engines: { awning: '^99' } },
    /future 0.1.0 supports Awning \^99, and this is Awning \d/,
  ],
  ['plain', { engines: { node: '>=20' } }, /engines.awning: is missing/],
  [
    'greedy',
    { awning: { contentSecurityPolicy: { 'script-src': ["'unsafe-eval'"] } } },
    /must be an origin/,
  ],
])('the pack %s is refused', async (name, changes, message) => {
  expect(await refusalOf(name, changes)).toMatch(message);
});

test('a pack that an upgrade has left behind stops the build', async () => {
  workspace.write('packs/badges/package.json', {
    ...manifestOf('badges'),
    engines: { awning: '0.0.1' },
  });
  const { exitCode, stderr } = await workspace.awning('build');
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('supports Awning 0.0.1')]);
});
