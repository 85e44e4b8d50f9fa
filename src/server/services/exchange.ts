import { ConnectionError, ServiceError } from './service-errors.ts';

/** The most bytes in an answer, once it is decompressed. */
const MAX_ANSWER_BYTES = 5_000_000;

/** A request as it goes over the wire. */
export interface Outgoing {
  url: URL;
  method: string;
  headers: Headers;
  body?: BodyInit | null;
  signal?: AbortSignal;
}

/** An answer that has been read to its end. */
export interface Incoming {
  status: number;
  headers: Headers;
  text: string;
}

/** One request and its answer. It follows no redirect, and stops reading at the limit. */
export async function exchange({ url, ...options }: Outgoing): Promise<Incoming> {
  // Made first, so that a malformed request is not taken for a broken connection.
  const request = new Request(url, { ...options, signal: null, redirect: 'manual' });
  try {
    const { status, headers, body } = await fetch(request, { signal: options.signal });
    return { status, headers, text: body ? await readText(body) : '' };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error instanceof ServiceError ? error : new ConnectionError(error);
  }
}

async function readText(body: ReadableStream<Uint8Array>): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  await body.pipeTo(
    new WritableStream({
      write(chunk) {
        bytes += chunk.length;
        if (bytes > MAX_ANSWER_BYTES) {
          throw new ServiceError(`the answer is over ${MAX_ANSWER_BYTES / 1e6} MB`);
        }
        chunks.push(chunk);
      },
    }),
  );
  return new TextDecoder().decode(Buffer.concat(chunks));
}
