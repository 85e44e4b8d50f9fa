/** Runs work when there is room for it, or rejects at once. */
export type Queue = <Result>(work: () => Promise<Result>) => Promise<Result>;

interface QueueOptions {
  maxRunning: number;
  maxWaiting: number;
  /** Makes the error for when the queue is full. */
  refusal: () => Error;
}

/** Bounds costly work in this process. It starts in the order in which it came. */
export function createQueue({ maxRunning, maxWaiting, refusal }: QueueOptions): Queue {
  const waiting: (() => void)[] = [];
  let running = 0;

  return async (work) => {
    if (waiting.length >= maxWaiting) throw refusal();
    if (running < maxRunning) running += 1;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await work();
    } finally {
      const startNext = waiting.shift();
      if (startNext) startNext();
      else running -= 1;
    }
  };
}
