import path from 'node:path';
import reference from '../../server.ts';
import { followLive } from '../../src/server/publishing/live.ts';
import { openWorkspace } from '../../src/server/publishing/workspace.ts';
import { shopPerFile } from '../support/in-process-shop.ts';
import { pageAsset } from '../support/workspace.ts';
import { inDatabase, signInAs } from './staff.ts';

const shop = shopPerFile();
afterEach(() => void jest.useRealTimers());

test('a listener hears within a second which documents went live, and the old storefront is left as it was', async () => {
  const publisher = await signInAs(shop, 'publisher');
  await inDatabase(shop.dataDirectory, async (database) => {
    const assets = { directory: path.join(shop.workspace.root, 'assets'), writesFiles: false };
    const workspace = await openWorkspace(database, reference.options, assets);
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
    const live = await followLive(database, workspace, console);
    const old = live.storefront();
    const listener = jest.fn();
    live.onChange(listener);

    await publisher.putLive('pages/about.json', pageAsset('/us', []));
    await jest.advanceTimersByTimeAsync(1000);
    expect(listener.mock.calls).toEqual([[['pages/about.json', 'redirects.json']]]);
    expect([old, live.storefront()].map(({ redirects }) => redirects.has('/about'))).toEqual([
      false,
      true,
    ]);
    await live.stop();
  });
});
