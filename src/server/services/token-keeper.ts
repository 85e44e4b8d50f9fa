import type { ClientCredentials } from './credentials.ts';
import { fetchToken } from './fetch-token.ts';

/** A token is given up this long before it expires, so that it does not expire on the way. */
const MARGIN_MS = 30_000;

/** Once a new token has not cured a 401, the next is not fetched for this long. */
const RESPITE_MS = 10_000;

/** Sends with a good token, and once more with a new one if the service refuses that. */
export type TokenKeeper = <Answer extends { status: number }>(
  send: (token: string) => Promise<Answer>,
) => Promise<Answer>;

/** Keeps one client's token for all its callers. */
export function createTokenKeeper(credentials: ClientCredentials): TokenKeeper {
  let held: { value: string; goodUntil: number } | undefined;
  let fetching: Promise<string> | undefined;
  let respiteUntil = 0;

  async function renew(): Promise<string> {
    const askedAt = Date.now();
    const { value, lifetimeMs } = await fetchToken(credentials);
    held = { value, goodUntil: askedAt + lifetimeMs - Math.min(MARGIN_MS, lifetimeMs / 2) };
    return value;
  }

  async function current(): Promise<string> {
    if (held && Date.now() < held.goodUntil) return held.value;
    return (fetching ??= renew().finally(() => (fetching = undefined)));
  }

  return async (send) => {
    const token = await current();
    const answer = await send(token);
    // Tokens are often rationed, and anyone can make an endpoint be called.
    if (answer.status !== 401 || Date.now() < respiteUntil) return answer;

    // Another caller may have replaced it already.
    if (held?.value === token) held = undefined;
    // A 401 says that nothing was done, so even a change may be sent again.
    const second = await send(await current());
    if (second.status === 401) respiteUntil = Date.now() + RESPITE_MS;
    return second;
  };
}
