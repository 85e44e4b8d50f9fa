import { randomUUID } from 'node:crypto';
import type { Role } from '../../src/admin-api/admin-api.ts';
import type { Database } from '../../src/database/database.ts';
import { openDatabase } from '../../src/database/open-database.ts';
import { enrol } from '../../src/server/staff/enrol.ts';
import { httpClient } from '../support/http.ts';

export const PASSWORD = 'correct horse battery';

/** Lends a shop's database to `work`, as another process would have it. */
export async function inDatabase<Result>(
  dataDirectory: string,
  work: (database: Database) => Promise<Result>,
) {
  const database = await openDatabase(dataDirectory);
  return work(database).finally(() => database.close());
}

/** Adds an account whose password is `PASSWORD`, and gives its address. */
export async function addAccount(dataDirectory: string, role: Role, name: string = role) {
  const email = `${randomUUID()}@example.com`;
  await inDatabase(dataDirectory, (database) =>
    enrol(database, { email, role, name, password: PASSWORD }),
  );
  return email;
}

export type StaffClient = ReturnType<typeof staffClient>;

/** A client with short ways to the admin API. It is not signed in yet. */
export function staffClient(url: string | (() => string)) {
  const client = httpClient(url);
  const admin = (method: string, path: string, body?: unknown, headers = {}) =>
    client.sendJson(method, `/ccadmin/v1/${path}`, body, headers);
  const document = async (path: string) =>
    (await admin('GET', 'design')).json.documents.find((each) => each.path === path);

  /** Saves over whatever is there. */
  async function save(path: string, content: unknown) {
    const expected = (await document(path))?.hash ?? null;
    return admin('PUT', 'drafts', { changes: [{ path, content, expected }] });
  }

  /** Publishes the drafts as they are. */
  async function publish(paths: string[], details = {}) {
    const documents = await Promise.all(paths.map(document));
    return admin('POST', 'publications', { documents, ...details });
  }

  /** Saves and publishes, which must succeed, and gives the publication. */
  async function putLive(path: string, content: unknown, details = {}) {
    const saved = await save(path, content);
    const { json, text } = saved.status === 200 ? await publish([path], details) : saved;
    if (!json.publication) throw new Error(text);
    return json.publication;
  }
  return { ...client, admin, document, save, publish, putLive };
}

/** Adds a member of staff to a running shop, and gives a client that is signed in as them. */
export async function signInAs(
  shop: { url: () => string; dataDirectory: string },
  role: Role,
  name?: string,
) {
  const email = await addAccount(shop.dataDirectory, role, name);
  const client = staffClient(shop.url());
  const { status, text } = await client.sendJson('POST', '/design/sign-in', {
    email,
    password: PASSWORD,
  });
  if (status !== 200) throw new Error(text);
  return client;
}
