import { oldWorkspace } from './old-workspace.ts';

const workspace = oldWorkspace();

test("the first release's ejected widgets, pack and back end still pass the type check", async () => {
  expect(await workspace.run('tsc')).toEqual({ exitCode: 0, stdout: '', stderr: '' });
});
