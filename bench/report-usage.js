// Loaded into a command that is being measured, to tell the benchmark what it has used.
import { writeSync } from 'node:fs';

function usage(question) {
  if (question === 'heap') globalThis.gc();
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
  return {
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    peakMegabytes: maxRSS / 1024,
    megabytes: rss / 2 ** 20,
    liveMegabytes: (heapUsed + arrayBuffers) / 2 ** 20,
  };
}

if (process.send)
  process.on('message', (question) => process.send(usage(question))).channel.unref();
else process.on('exit', () => writeSync(1, `\n${JSON.stringify(usage())}`));
