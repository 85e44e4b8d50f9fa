import { once } from 'node:events';
import { request } from 'node:http';
import type { DataPlace } from '../../src/database/database.ts';
import { withOpenDatabase } from '../../src/database/open-database.ts';
import type { Queries } from '../../src/database/tables.ts';
import { enrol } from '../../src/server/staff/enrol.ts';
import { PASSWORD, staffClient } from '../admin/staff.ts';
import { BERLIN, newEmail, shopperAt } from '../buying/support/shop.ts';
import { serve } from '../support/cli.ts';
import { pageAsset } from '../support/workspace.ts';

export const envOf = ({ dataDirectory, databaseUrl = '' }: DataPlace) => ({
  AWNING_DATA: dataDirectory,
  DATABASE_URL: databaseUrl,
  AWNING_RATE_LIMIT: 'off',
});

/** A process of the built reference store. */
export const startAt = (place: DataPlace, env = {}) =>
  serve('start', { env: { ...envOf(place), ...env } });

export const readFrom = <Result>(place: DataPlace, work: (db: Queries) => Promise<Result>) =>
  withOpenDatabase(place, ({ read }) => read(work));

export const writeTo = <Result>(place: DataPlace, work: (db: Queries) => Promise<Result>) =>
  withOpenDatabase(place, ({ write }) => write(work));

/** A new owner, signed in. `url` is asked at each call, so that they can change process. */
export async function ownerAt(place: DataPlace, url: () => string) {
  const email = newEmail();
  const account = { email, role: 'owner', name: 'Olive', password: PASSWORD } as const;
  await withOpenDatabase(place, (database) => enrol(database, account));
  const owner = staffClient(url);
  await owner.sendJson('POST', '/design/sign-in', { email, password: PASSWORD });
  return owner;
}

/** A shopper of the demo catalog. */
export function demoShopperAt(url: () => string) {
  const shopper = shopperAt(url);
  async function addMug(quantity = 1) {
    const { json } = await shopper.api('GET', 'products/morning-mug');
    const items = [{ productId: json.id, catRefId: json.childSKUs[0].repositoryId, quantity }];
    return shopper.api('POST', 'orders/current/items/add', { items });
  }
  async function buyMug() {
    await addMug();
    await shopper.shipTo(BERLIN);
    return shopper.submit();
  }
  return { ...shopper, addMug, buyMug };
}

export const bannerPage = (address: string, heading: string) =>
  pageAsset(address, [{ component: 'Banner', config: { heading } }]);

/** A GET with headers that `fetch` will not send, and a path that it would have tidied. */
export async function rawGet(url: string, path: string, headers: Record<string, string> = {}) {
  const [response] = await once(request(url, { path, headers, agent: false }).end(), 'response');
  const bytes = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

/** Sets variables for the shops that this file opens in its own process. Call it before them. */
export function environmentPerFile(variables: Record<string, string>) {
  beforeAll(() => void Object.assign(process.env, variables));
  afterAll(() => {
    for (const name of Object.keys(variables)) delete process.env[name];
  });
}
