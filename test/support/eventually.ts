/** Repeats a check until it no longer throws, and gives its result. */
export async function eventually<Result>(
  check: () => Promise<Result> | Result,
  timeoutMs = 15_000,
) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
