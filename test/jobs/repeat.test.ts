import { repeat } from '../../src/jobs/repeat.ts';

const logger = { info: jest.fn(), warn: jest.fn(), error: jest.fn() };
const every = (intervalMs: number) => ({ intervalMs, failureMessage: 'It failed.', logger });

beforeEach(() => void jest.useFakeTimers({ doNotFake: ['setImmediate'] }));
afterEach(() => void jest.useRealTimers().clearAllMocks());

test('a job runs within a second, then at its interval, until it is stopped', async () => {
  const job = jest.fn(async () => {});
  const { stop } = repeat(job, every(60_000));
  await jest.advanceTimersByTimeAsync(1000);
  expect(job).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(119_999);
  expect(job).toHaveBeenCalledTimes(2);
  await stop();
  await jest.advanceTimersByTimeAsync(600_000);
  expect(job).toHaveBeenCalledTimes(2);
});

test('a job with more to do runs again at once, and never beside itself', async () => {
  const steps: string[] = [];
  let left = 2;
  const { runNow, stop } = repeat(async () => {
    steps.push('start');
    await new Promise(setImmediate);
    steps.push('end');
    return --left > 0;
  }, every(1000));
  await Promise.all([runNow(), runNow()]);
  await stop();
  expect(steps.join(' ')).toBe('start end start end start end');
});

test('of failures in a row only the first is logged', async () => {
  const outcomes = [false, false, true, false];
  const { runNow, isFailing, stop } = repeat(async () => {
    if (!outcomes.shift()) throw new Error('down');
  }, every(1000));
  const seen = [];
  while (outcomes.length > 0) seen.push(await runNow().then(isFailing));
  await stop();
  expect(seen).toEqual([true, true, false, true]);
  expect(logger.error.mock.calls.map(([, message]) => message)).toEqual([
    'It failed.',
    'It failed.',
  ]);
});
