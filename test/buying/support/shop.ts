import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { createEmbeddedBackend, type EmbeddedBackendOptions } from 'awning/backends/embedded';
import { simpleParser } from 'mailparser';
import { saveCatalog } from '../../../src/backends/embedded/catalog/import-catalog.ts';
import type { Queries } from '../../../src/database/tables.ts';
import { inDatabase } from '../../admin/staff.ts';
import { product, sku } from '../../backends/support/shop.ts';
import { item } from '../../server/catalog.ts';
import { eventually } from '../../support/eventually.ts';
import { httpClient } from '../../support/http.ts';
import { shopPerFile } from '../../support/in-process-shop.ts';

export const PASSWORD = 'correct horse battery';
export const LONG_AGO = '2000-01-01T00:00:00.000Z';

const ada = { firstName: 'Ada', lastName: 'Lovelace', address1: '1 Main St' };
export const NEW_YORK = {
  ...ada,
  city: 'New York',
  state: 'NY',
  postalCode: '10001',
  country: 'US',
};
export const BERLIN = { ...ada, city: 'Berlin', postalCode: '10115', country: 'DE' };

const prices = {
  USD: { listPrice: 1999, salePrice: null },
  EUR: { listPrice: 1900, salePrice: null },
  JPY: { listPrice: 3000, salePrice: null },
};

/** A mug has a stock of 10 before each test. Bowls are not counted. Both cost $19.99. */
const catalog = {
  collections: [],
  products: [
    product('mug', { name: 'Mug', skus: [sku(0, { prices, stock: 10 })] }),
    product('bowl', { name: 'Bowl', skus: [sku(0, { prices })] }),
  ],
};

export const newEmail = () => `${randomUUID()}@example.com`;

/** Waits until `look` finds something, and gives it. */
export const waitFor = <Found>(look: () => Found | Promise<Found>) =>
  eventually(async () => {
    const found = await look();
    if (!found) throw new Error(`Never came true: ${look.toString()}`);
    return found;
  });

export type Shopper = ReturnType<typeof shopperAt>;

/** A browser with short ways through checkout. `query` goes with each of its calls. */
export function shopperAt(url: string | (() => string), query = '') {
  const client = httpClient(url);
  const email = newEmail();
  const api = (method: string, route: string, body?: unknown, headers = {}) =>
    client.api(method, route + query, body, headers);
  const cart = async () => (await api('GET', 'orders/current')).json;
  const add = (productId = 'mug', quantity = 1) =>
    api('POST', 'orders/current/items/add', { items: [item(productId, [], quantity)] });
  const shipTo = (shippingAddress: object = NEW_YORK, details = {}) =>
    api('PUT', 'orders/current/shipping', { email, shippingAddress, ...details });
  const coupon = (code: string) => api('POST', 'orders/current/coupons', { code });
  const signIn = (details = {}) => api('POST', 'login', { email, password: PASSWORD, ...details });
  const register = (details = {}) =>
    api('POST', 'profiles', {
      email,
      password: PASSWORD,
      firstName: 'Ada',
      lastName: 'Lovelace',
      ...details,
    });

  async function submit(details: { gateway?: string; total?: number; key?: string } = {}) {
    const { gateway = 'invoice', key = randomUUID() } = details;
    const expectedTotal = details.total ?? (await cart()).priceInfo.total;
    const body = { payment: { gateway }, expectedTotal };
    return api('POST', 'orders/current/submit', body, { 'Idempotency-Key': key });
  }

  /** Has one mug in the cart, and an address. */
  async function getReady(address?: object) {
    await add();
    await shipTo(address);
  }

  /** Orders one mug, which must succeed, and gives the order. */
  async function buy(details: { gateway?: string; address?: object } = {}) {
    await getReady(details.address);
    const { json, text } = await submit(details);
    if (!json.id) throw new Error(text);
    return json;
  }

  async function join() {
    await register();
    return signIn();
  }
  return {
    ...client,
    email,
    api,
    cart,
    add,
    shipTo,
    coupon,
    signIn,
    register,
    submit,
    getReady,
    buy,
    join,
  };
}

/** A shop that sells mugs and bowls on these terms. */
export function sellingShop(
  options: EmbeddedBackendOptions = {},
  setup: Parameters<typeof shopPerFile>[0] = {},
) {
  const shop = shopPerFile({ ...setup, catalog, backend: createEmbeddedBackend(options) });
  const query = <Result>(work: (db: Queries) => Promise<Result>) =>
    inDatabase(shop.dataDirectory, (database) => database.write(work));
  beforeEach(() => saveCatalog(shop.dataDirectory, catalog));

  /** The e-mails that have been written to the data folder for an address, once all are. */
  async function mailTo(address: string) {
    await waitFor(
      async () => !(await query((db) => db.selectFrom('outbox').select('id').executeTakeFirst())),
    );
    const folder = path.join(shop.dataDirectory, 'mail');
    const files = existsSync(folder) ? readdirSync(folder).toSorted() : [];
    const all = await Promise.all(
      files.map((file) => simpleParser(readFileSync(path.join(folder, file)))),
    );
    return all.filter(({ to }) => to.text === address);
  }

  const mugs = (db: Queries) =>
    db.selectFrom('skus').select('stock').where('product_id', '=', 'mug');
  return {
    ...shop,
    query,
    mailTo,
    shopper: (search = '') => shopperAt(shop.url(), search),
    stock: async () => (await query((db) => mugs(db).executeTakeFirstOrThrow())).stock,
    setStock: (stock: number) =>
      query((db) =>
        db.updateTable('skus').set({ stock }).where('product_id', '=', 'mug').execute(),
      ),
  };
}
