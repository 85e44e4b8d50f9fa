import { withTimeout } from '../../src/jobs/with-timeout.ts';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** Work that never ends, and the signals that it was given. */
function endlessWork() {
  const signals: AbortSignal[] = [];
  return { signals, work: ({ signal }) => new Promise(() => signals.push(signal)) };
}

test('work that ends in time gives its result, and leaves no timer', async () => {
  expect(await withTimeout(100, async () => 'done')).toBe('done');
  await jest.advanceTimersByTimeAsync(0);
  expect(jest.getTimerCount()).toBe(0);
});

test("late work is aborted with the caller's error", async () => {
  const { work, signals } = endlessWork();
  const late = new Error('late');
  const outcome = withTimeout(100, work, { error: () => late }).catch((error) => error);
  await jest.advanceTimersByTimeAsync(99);
  expect(signals[0].aborted).toBe(false);
  await jest.advanceTimersByTimeAsync(1);
  expect([await outcome, signals[0].reason]).toEqual([late, late]);
});

test('work is aborted when its caller leaves, and not begun if the caller has left', async () => {
  const { work, signals } = endlessWork();
  const caller = new AbortController();
  const outcome = withTimeout(100, work, { signal: caller.signal });
  caller.abort('left');
  await expect(outcome).rejects.toBe('left');
  await expect(withTimeout(100, work, { signal: caller.signal })).rejects.toBe('left');
  expect([signals.map(({ aborted }) => aborted), jest.getTimerCount()]).toEqual([[true], 0]);
});
