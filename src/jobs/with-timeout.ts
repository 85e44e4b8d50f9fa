/** Stops waiting after a time. The work itself goes on, and its outcome is dropped. */
export function withTimeout<Result>(
  work: Promise<Result>,
  timeoutMs: number,
  late: () => Error,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), timeoutMs);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}
