import { createCircuitBreaker } from '../../src/jobs/circuit-breaker.ts';

const timeouts = (count: number) => Array(count).fill('timeout');

test.each([
  ['four time-outs', timeouts(4), 'called'],
  ['five time-outs', timeouts(5), 'refused after 5'],
  ['five time-outs and a success', [...timeouts(5), 'success'], 'called'],
  ['time-outs with a response between', [...timeouts(4), 'response', ...timeouts(4)], 'called'],
  [
    'time-outs with another failure between',
    [...timeouts(4), 'inconclusive', 'timeout'],
    'refused after 5',
  ],
])('two calls at once, after %s', async (_, history, expected) => {
  const breaker = createCircuitBreaker((count) => new Error(`refused after ${count}`));
  const call = (work) => breaker(work, (kind) => kind).catch((error) => error.message);
  for (const kind of history) await call(async () => kind === 'success' || Promise.reject(kind));

  const answers = await Promise.all([call(async () => 'called'), call(async () => 'called')]);
  expect(answers).toEqual(['called', expected]);
});
