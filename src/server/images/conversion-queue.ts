import { HttpError } from '../http/http-error.ts';

/** Node has four threads for such work, and reading files needs some of them. */
const MAX_RUNNING = 2;
const MAX_WAITING = 200;

/** Makes a function that runs a few conversions at a time, and rejects when its queue is full. */
export function createConversionQueue(): (convert: () => Promise<Buffer>) => Promise<Buffer> {
  const waiting: (() => void)[] = [];
  let running = 0;

  return async (convert) => {
    if (waiting.length >= MAX_WAITING) {
      const message = 'Too many pictures are being resized. Please try again in a moment.';
      throw new HttpError(503, 'IMAGES_BUSY', message);
    }
    if (running < MAX_RUNNING) running += 1;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await convert();
    } finally {
      const startNext = waiting.shift();
      if (startNext) startNext();
      else running -= 1;
    }
  };
}
