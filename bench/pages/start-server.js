import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../test/support/free-port.js';
import { QUIET } from './contestants.js';

const REPORT_USAGE = new URL('../report-usage.js', import.meta.url).href;

/** Starts a contestant on the loopback address, as in production. Its log goes to a file. */
export async function startServer(contestant, nodeFlags = []) {
  const folder = mkdtempSync(path.join(tmpdir(), 'awning-bench-'));
  const port = await freePort();
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(AWNING_|DATABASE_URL)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    ...QUIET,
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    PORT: String(port),
    AWNING_DATA: folder,
    // Out of reach, but still counted, as every request of a real shop is.
    AWNING_RATE_LIMIT: '999999999',
    ...contestant.env,
  };
  const stdio = ['ignore', openSync(path.join(folder, 'log'), 'w'), 'inherit', 'ipc'];
  const args = [...nodeFlags, '--import', REPORT_USAGE, ...contestant.args];
  const child = spawn(process.execPath, args, { cwd: contestant.cwd, env, stdio });
  const closed = once(child, 'close');

  const url = `http://127.0.0.1:${port}${contestant.path}`;
  while (!(await fetch(url).catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`${contestant.name} did not start.`);
    await sleep(100);
  }
  return {
    ...contestant,
    url,
    async usage(question = 'usage') {
      child.send(question);
      return (await once(child, 'message'))[0];
    },
    async stop() {
      child.kill();
      await closed;
      rmSync(folder, { recursive: true });
    },
  };
}
