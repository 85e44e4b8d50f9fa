import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from 'pg';
import { mustRun } from './cli.ts';
import { freePort } from './free-port.js';

const DEBIAN = '/usr/lib/postgresql';
const NOBODY = 65_534;

function findProgram(name: string) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const folders = [
    ...(process.env.PATH ?? '').split(path.delimiter),
    ...versions.map((version) => path.join(DEBIAN, version, 'bin')),
  ];
  const file = folders.map((folder) => path.join(folder, name)).find(existsSync);
  if (!file) throw new Error(`The tests need PostgreSQL's "${name}". Install its server.`);
  return file;
}

/** PostgreSQL refuses to run as root. */
function runProgram(name: string, args: string[]) {
  const uid = process.getuid?.() === 0 ? NOBODY : undefined;
  return mustRun(findProgram(name), args, { cwd: '/', uid });
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

/** A throw-away PostgreSQL server on the loopback address, with an empty database at `url`. */
export async function startPostgres() {
  const folder = mkdtempSync(path.join(tmpdir(), 'awning-postgres-'));
  chmodSync(folder, 0o777);
  const data = path.join(folder, 'data');
  const port = await freePort();
  const urlOf = (name: string) => `postgres://awning@127.0.0.1:${port}/${name}`;

  const settings = `-p ${port} -h 127.0.0.1 -k ${folder} -c fsync=off`;
  const log = path.join(folder, 'log');
  const resume = () => runProgram('pg_ctl', ['start', '-w', '-D', data, '-l', log, '-o', settings]);
  const halt = (mode: 'fast' | 'immediate' = 'fast') =>
    runProgram('pg_ctl', ['stop', '-w', '-D', data, '-m', mode]);

  // A collation that differs from SQLite's, as most servers' do.
  const collation = ['--locale=C', '--locale-provider=icu', '--icu-locale=en'];
  await runProgram('initdb', [
    '-N',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '-U',
    'awning',
    ...collation,
    data,
  ]);
  await resume();

  /** Makes one more empty database, and gives its URL. */
  async function newDatabase(options = '') {
    const name = `shop_${randomUUID().slice(0, 8)}`;
    const client = new Client(urlOf('postgres'));
    await client.connect();
    await client.query(`create database ${name} ${options}`).finally(() => client.end());
    return urlOf(name);
  }

  return {
    url: await newDatabase(),
    newDatabase,
    halt,
    resume,
    async stop() {
      if (existsSync(path.join(data, 'postmaster.pid'))) await halt('immediate');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** One server for the tests of a file. */
export function postgresPerFile(): () => Postgres {
  let server: Postgres;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server.stop());
  return () => server;
}
