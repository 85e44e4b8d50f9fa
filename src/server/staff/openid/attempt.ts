// The browser carries a sign-in that is under way, so any process can finish it.
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { parseBody } from '../../../store/transport.ts';
import { parseLocalUrl } from '../../http/urls.ts';

const DESIGN_PAGE = '/design';
const secretSchema = z.string().regex(/^[\w-]{43}$/);

/** Whatever it is given, it gives an address of the Design page. */
const returnToSchema = z
  .string()
  .transform((text) => parseLocalUrl(text))
  .transform(({ pathname, search }) => pathname + search)
  .pipe(
    z
      .string()
      .regex(/^\/design(\/[a-z]+)?(\?|$)/)
      .max(500),
  )
  .catch(DESIGN_PAGE);

const attemptSchema = z.object({
  state: secretSchema,
  nonce: secretSchema,
  codeVerifier: secretSchema,
  returnTo: returnToSchema,
});

/** What ties a provider's answer to the browser that asked for it. */
export type Attempt = z.infer<typeof attemptSchema>;

/** Begins a sign-in. */
export function newAttempt(returnTo: unknown): Attempt {
  const secret = (): string => randomBytes(32).toString('base64url');
  return attemptSchema.parse({
    state: secret(),
    nonce: secret(),
    codeVerifier: secret(),
    returnTo,
  });
}

/** The attempt in a cookie, unless that is missing or mangled. */
export function readAttempt(cookie = ''): Attempt | undefined {
  return attemptSchema.safeParse(parseBody(cookie)).data;
}
