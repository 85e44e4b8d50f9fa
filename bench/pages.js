// One category page in Awning, Next.js, React Router and bare React, and the reference store beside
// them. Name some contestants' ids to run only those.
import { cpus } from 'node:os';
import { buildContestants, CONTESTANTS } from './pages/contestants.js';
import { load } from './pages/load.js';
import { lookAtPages } from './pages/look.js';
import { startServer } from './pages/start-server.js';

/** V8 goes on optimising each of them for more than 5,000 requests. */
const WARM_UP = 15_000;
const ROUNDS = 5;
const SECONDS = 4;
/** Not counted: a process that has lain idle has given back its memory, and some compiled code. */
const LEAD_IN_SECONDS = 2;

/** CPU per request: the server, the one it is compared with, the target ratio, and a baseline. */
const CPU_TARGETS = [
  ['awning', 'next', 1 / 4, 'redux'],
  ['awningCached', 'nextCached', 1 / 4, 'buffer'],
  ['category', 'next', 1 / 2],
];
const SCRIPT_TARGETS = { category: 100, product: 100 };

const COLUMNS = [
  ['Requests/s', 'perSecond', 0],
  ['CPU ms', 'cpuMs', 2],
  ['p99 ms', 'p99Ms', 1],
  ['Memory MB', 'megabytes', 0],
  ['Answer kB', 'answerKb', 1],
  ['Script kB', 'scriptKb', 1],
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function verdict(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? 'met' : 'MISSED';
}

function printTable(title, rows, cellOf) {
  const line = (name, cells) => name.padEnd(28) + cells.map((cell) => cell.padStart(12)).join('');
  console.log(
    `\n${line(
      title,
      COLUMNS.map(([heading]) => heading),
    )}`,
  );
  for (const row of rows) {
    console.log(
      line(
        row.name,
        COLUMNS.map(([, key, digits]) => cellOf(row, key, digits)),
      ),
    );
  }
}

async function measure(servers) {
  const looks = await lookAtPages(servers);
  const versions = new Set(looks.filter((_, at) => servers[at].isSame).map(({ words }) => words));
  if (versions.size > 1) throw new Error(`The pages differ:\n${[...versions].join('\n')}`);

  for (const server of servers) {
    console.error(`Warming ${server.name}`);
    await load(server, { amount: WARM_UP });
  }
  // Each round reverses the order, so that other load on the machine slows all equally.
  const rounds = new Map(servers.map((server) => [server, []]));
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}`);
    for (const server of round % 2 ? servers : servers.toReversed()) {
      await load(server, { duration: LEAD_IN_SECONDS });
      rounds.get(server).push(await load(server, { duration: SECONDS }));
    }
  }
  return servers.map((server, at) => {
    const own = rounds.get(server).map((round) => ({ ...round, ...looks[at] }));
    const medians = COLUMNS.map(([, key]) => [key, median(own.map((round) => round[key]))]);
    return { ...server, ...Object.fromEntries(medians), rounds: own };
  });
}

function report(results) {
  const byId = Object.fromEntries(results.map((result) => [result.id, result]));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  printTable('Medians', results, (row, key, digits) => row[key].toFixed(digits));

  const yardstickOf = ({ id }) => byId[/Cached|buffer/.test(id) ? 'nextCached' : 'next'];
  printTable('As a share of Next.js', results.filter(yardstickOf), (row, key) =>
    (row[key] / yardstickOf(row)[key]).toFixed(2),
  );

  console.log();
  for (const [id, yardstick, target, floor] of CPU_TARGETS) {
    const [own, other] = [byId[id], byId[yardstick]];
    if (!own || !other) continue;
    const share = (ratio) => `1/${(1 / ratio).toFixed(1)}`;
    const ratios = own.rounds.map(({ cpuMs }, at) => cpuMs / other.rounds[at].cpuMs);
    const range = `${share(Math.max(...ratios))} to ${share(Math.min(...ratios))} by round`;
    const limit = byId[floor] ? `, floor ${share(byId[floor].cpuMs / other.cpuMs)}` : '';
    const ratio = own.cpuMs / other.cpuMs;
    console.log(
      `${own.name}: ${share(ratio)} of the CPU of ${other.name} (${range}${limit}). ` +
        `Target ${share(target)}: ${verdict(ratio <= target)}`,
    );
  }
  for (const { id, name, scriptKb } of results.filter((each) => each.id in SCRIPT_TARGETS)) {
    const isMet = scriptKb <= SCRIPT_TARGETS[id];
    console.log(
      `${name}: ${scriptKb.toFixed(1)} kB of script. Target ${SCRIPT_TARGETS[id]}: ${verdict(isMet)}`,
    );
  }
}

const ids = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CONTESTANTS);
const unknown = ids.find((id) => !(id in CONTESTANTS));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(CONTESTANTS).join(', ')}.`);
const contestants = ids.map((id) => ({ id, ...CONTESTANTS[id] }));
buildContestants(contestants);

const servers = [];
try {
  for (const contestant of contestants) servers.push(await startServer(contestant));
  report(await measure(servers));
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}
