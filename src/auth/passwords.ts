import { randomBytes, scrypt, timingSafeEqual, type ScryptOptions } from 'node:crypto';
import { promisify } from 'node:util';
import { CommerceError } from '../commerce/commerce-error.ts';
import { createQueue } from '../jobs/queue.ts';

/** One of OWASP's settings. A hash names its own, so these can be raised later. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;

/**
 * A hash keeps one of Node's four worker threads busy, and reading files needs them too. The wait is
 * a few seconds at most, well within the time that the server gives a back end.
 */
const enqueue = createQueue({
  maxRunning: 1,
  maxWaiting: 32,
  refusal: () =>
    new CommerceError(
      'TOO_MANY_ATTEMPTS',
      'Too many people are signing in. Try again in a minute.',
      {
        text: { id: 'tooManyAttempts', values: { minutes: 1 } },
      },
    ),
});

const runScrypt = promisify<string, string, number, ScryptOptions, Buffer>(scrypt);

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  // Keyboards differ in how they spell an accented letter.
  return enqueue(() => runScrypt(password.normalize('NFKC'), salt, KEY_BYTES, options));
}

/** What to store in a password's place. It is slow on purpose, so call it outside a transaction. */
export async function hashPassword(password: string, cost = COST): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt, key.toString('base64url')].join('$');
}

/** With no hash it takes just as long, so that the time does not tell who has an account. */
export async function verifyPassword(password: string, hash?: string | null): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
