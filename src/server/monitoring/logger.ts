import { pino, type DestinationStream } from 'pino';
import type { Logger } from '../../commerce/backend.ts';

/** From the most talkative to the least. */
export const LOG_LEVELS = ['info', 'warn', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const MAX_CAUSES = 4;

/** What an error's text may have picked up, from a library that did not know better. */
const PRIVATE_TEXTS: [RegExp, string][] = [
  [/:\/\/[^\s/@]+@/g, '://<credentials>@'],
  [/(:\/\/[^\s?"']+)\?[^\s"']+/g, '$1?<query>'],
  [/\b(Bearer|Basic) [\w.~+/=-]{8,}/g, '$1 <token>'],
  [/[\p{L}\d._%+-]{1,64}(@|%40)[\p{L}\d-]{1,63}(\.[\p{L}\d-]{1,63})*\.\p{L}{2,}/gu, '<address>'],
];

/** A text without passwords, queries, tokens and e-mail addresses. */
function scrub(text: string): string {
  return PRIVATE_TEXTS.reduce((rest, [pattern, mask]) => rest.replace(pattern, mask), text);
}

/** An error's other properties stay out: they may hold a row, a request or its body. */
function describeError(error: unknown, depth = 0): object {
  if (typeof error !== 'object' || error === null) return { message: scrub(String(error)) };
  const text = (key: string): string | undefined => {
    const value: unknown = Reflect.get(error, key);
    return typeof value === 'string' ? scrub(value) : undefined;
  };
  const cause: unknown = depth < MAX_CAUSES ? Reflect.get(error, 'cause') : undefined;
  return {
    type: text('name'),
    message: text('message'),
    code: text('code'),
    stack: text('stack'),
    cause: cause === undefined ? undefined : describeError(cause, depth + 1),
  };
}

/** Writes a line of JSON for each entry, by default to standard output. */
export function createLogger(level: LogLevel, to?: DestinationStream): Logger {
  const serializers = { err: describeError, path: scrub, msg: scrub };
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ base: null, level, serializers, formatters }, to);
}

/** A logger whose every entry names one request. */
export function forRequest(logger: Logger, requestId: string): Logger {
  return {
    info: (facts, message) => logger.info({ requestId, ...facts }, message),
    warn: (facts, message) => logger.warn({ requestId, ...facts }, message),
    error: (facts, message) => logger.error({ requestId, ...facts }, message),
  };
}
