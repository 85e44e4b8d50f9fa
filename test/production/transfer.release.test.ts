import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sql } from 'kysely';
import type { DataPlace } from '../../src/database/database.ts';
import { awning, mustRunAwning, type RunningShop } from '../support/cli.ts';
import { plainPicture } from '../support/pictures.ts';
import { postgresPerFile } from '../support/postgres.ts';
import { scratchFolder } from '../support/workspace.ts';
import {
  bannerPage,
  demoShopperAt,
  envOf,
  ownerAt,
  readFrom,
  startAt,
  writeTo,
} from './support.ts';

const folder = scratchFolder();
const postgres = postgresPerFile();
const inFolder = (name: string) => path.join(folder, name);
const onSqlite = { dataDirectory: inFolder('first') };
const db = (place: DataPlace, ...args: string[]) => awning(['db', ...args], { env: envOf(place) });

let shop: RunningShop;
const shopper = demoShopperAt(() => shop.url);
let orderId: string;
let pictureUrl: string;

beforeAll(async () => {
  shop = await startAt(onSqlite);
  await shopper.join();
  orderId = (await shopper.buyMug()).json.id;
  await shopper.addMug(2);
  const owner = await ownerAt(onSqlite, () => shop.url);
  await owner.putLive('pages/news.json', bannerPage('/news', 'Grüße, 茶碗 & "quotes"'));
  const body = await plainPicture(40, 30).png().toBuffer();
  pictureUrl = (await owner.send('/ccadmin/v1/media?name=a', { method: 'POST', body })).json.url;
  mkdirSync(inFolder('first/media/guides'));
  writeFileSync(inFolder('first/media/guides/care.txt'), 'Wash by hand.');
});
afterAll(() => shop.stop());

/** Every row of every table but for those of the files and the migrations. */
const dump = (place: DataPlace) =>
  readFrom(place, async (queries) => {
    const tables = (await queries.introspection.getTables()).map(({ name }) => name);
    const rows: Record<string, string[]> = {};
    for (const name of tables.filter((each) => !['media_files', 'migrations'].includes(each))) {
      const result = await sql`select * from ${sql.table(name)}`.execute(queries);
      rows[name] = result.rows.map((row) => JSON.stringify(row)).toSorted();
    }
    return rows;
  });

async function expectSameShopAt(place: DataPlace) {
  shop = await startAt(place);
  expect((await shopper.api('GET', 'orders')).json.items[0].id).toBe(orderId);
  expect((await shopper.cart()).numberOfItems).toBe(2);
  expect((await shopper.send('/news')).text).toContain('Grüße, 茶碗');
  expect((await shopper.send('/media/guides/care.txt')).text).toBe('Wash by hand.');
  expect(Buffer.from(await (await fetch(shop.url + pictureUrl)).arrayBuffer())).toEqual(
    readFileSync(inFolder(`first${pictureUrl}`)),
  );
}

test('a running shop is not moved', async () => {
  const { exitCode, stderr } = await db({ ...onSqlite, databaseUrl: postgres().url }, 'move');
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('is in use. Stop the shop')]);
});

test('a shop goes whole to PostgreSQL, into a backup, and out of it into either database', async () => {
  await shop.stop();
  const original = await dump(onSqlite);
  expect(original.orders).toHaveLength(1);
  const env = envOf({ ...onSqlite, databaseUrl: postgres().url });
  // This process has had the file open, and SQLite's driver lets go of it only when collected.
  const copy = { dataDirectory: inFolder('copy') };
  await mustRunAwning(['db', 'backup', inFolder('sqlite.db')], { env: envOf(onSqlite) });
  await mustRunAwning(['db', 'restore', inFolder('sqlite.db')], { env: envOf(copy) });
  expect(
    await mustRunAwning(['db', 'move'], { env: { ...env, AWNING_DATA: copy.dataDirectory } }),
  ).toMatch(/^Moved 48 products, 1 order, 1 account, 1 revision and \d+ media files to PostgreSQL/);
  const moved = { dataDirectory: inFolder('moved'), databaseUrl: postgres().url };
  expect(await dump(moved)).toEqual(original);

  const { stdout } = await db(moved, 'backup', inFolder('postgres.db'), '--json');
  expect(JSON.parse(stdout)).toMatchObject({ products: 48, orders: 1 });
  expect(statSync(inFolder('postgres.db')).mode & 0o777).toBe(0o600);

  for (const databaseUrl of [undefined, await postgres().newDatabase()]) {
    const place = { dataDirectory: inFolder(databaseUrl ? 'third' : 'second'), databaseUrl };
    expect((await db(place, 'restore', inFolder('postgres.db'))).stderr).toBe('');
    expect(await dump(place)).toEqual(original);
    await expectSameShopAt(place);
    await shop.stop();
  }
});

test('a backup of a shop that is taking orders is of one moment', async () => {
  const place = { dataDirectory: inFolder('moved'), databaseUrl: postgres().url };
  const unitsAt = (at: DataPlace) =>
    readFrom(at, async (queries) => {
      const skus = await queries.selectFrom('skus').select('stock').execute();
      const orders = await queries.selectFrom('orders').select('id').execute();
      return { all: skus.reduce((sum, { stock }) => sum + stock, orders.length), orders };
    });
  await writeTo(place, (queries) => queries.updateTable('skus').set({ stock: 9999 }).execute());
  const before = await unitsAt(place);

  shop = await startAt(place);
  const state = { isDone: false };
  const backup = db(place, 'backup', inFolder('busy/awning.db')).then(() => (state.isDone = true));
  while (!state.isDone) await demoShopperAt(() => shop.url).buyMug();
  await backup;
  const after = await unitsAt({ dataDirectory: inFolder('busy') });
  expect(after.orders.length).toBeGreaterThan(before.orders.length);
  expect(after.all).toBe(before.all);
});

test('nothing is overwritten', async () => {
  const file = inFolder('sqlite.db');
  expect((await db(onSqlite, 'backup', file)).stderr).toContain('exists already');
  expect((await db(onSqlite, 'restore', file)).stderr).toContain('has data already');
  expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
});

test.each([
  ['empty', () => '', 'holds no shop'],
  ['text', () => 'Handle,Title\n'.repeat(100), 'is not a backup'],
  ['cut', () => readFileSync(inFolder('sqlite.db')).subarray(0, 300_000), 'is not a backup'],
])('a backup that is %s is refused', async (name, content, cause) => {
  writeFileSync(inFolder(name), content());
  const { exitCode, stderr } = await db(
    { dataDirectory: inFolder('none') },
    'restore',
    inFolder(name),
  );
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(`${name}: ${cause}`)]);
  expect(existsSync(inFolder('none'))).toBe(false);
});
