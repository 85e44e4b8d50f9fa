import autocannon from 'autocannon';

/** Loads a server over 16 connections, for a `duration` in seconds or an `amount` of requests. */
export async function load(server, options) {
  const before = await server.usage();
  const times = [];
  const started = performance.now();
  let ended = started;
  const run = autocannon({
    url: server.url,
    connections: 16,
    headers: { 'accept-encoding': 'gzip' },
    sampleInt: 100,
    ...options,
  });
  let bytes = 0;
  run.on('response', (_client, _status, size, ms) => {
    bytes += size;
    times.push(ms);
    ended = performance.now();
  });
  const { errors, non2xx } = await run;
  if (errors + non2xx > 0) throw new Error(`${server.name}: ${errors + non2xx} requests failed.`);

  const { cpuMs, megabytes } = await server.usage();
  return {
    perSecond: (times.length / (ended - started)) * 1000,
    cpuMs: (cpuMs - before.cpuMs) / times.length,
    p99Ms: times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)],
    answerKb: bytes / times.length / 1000,
    megabytes,
  };
}
