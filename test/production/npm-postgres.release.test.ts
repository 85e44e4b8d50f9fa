import { postgresServerPerFile } from '../support/postgres.ts';
import { scratchFolder } from '../support/workspace.ts';
import { demoShopperAt, startAt } from './support.ts';

const dataDirectory = scratchFolder();
const postgres = postgresServerPerFile({ fromNpm: true });

test('the PostgreSQL that the tests take from npm, where none is installed, runs a shop', async () => {
  const shop = await startAt({ dataDirectory, databaseUrl: postgres().url });
  try {
    const { json } = await demoShopperAt(() => shop.url).buyMug();
    expect(json).toMatchObject({ state: 'AWAITING_PAYMENT', numberOfItems: 1 });
  } finally {
    await shop.stop();
  }
});
