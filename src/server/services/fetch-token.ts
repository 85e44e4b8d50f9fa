import { z } from 'zod';
import { withTimeout } from '../../jobs/with-timeout.ts';
import { parseBody } from '../../store/transport.ts';
import { accessTokenSchema, basicAuthorization, type ClientCredentials } from './credentials.ts';
import { exchange, type Incoming } from './exchange.ts';
import { reasonOf, ServiceError, TimeoutError } from './service-errors.ts';

const TIMEOUT_MS = 10_000;
const UNSTATED_LIFETIME_SECONDS = 300;

/** An access token, as it was issued. */
export interface Token {
  value: string;
  lifetimeMs: number;
}

const grantSchema = z.object({
  access_token: accessTokenSchema,
  token_type: z
    .string()
    .regex(/^bearer$/i)
    .optional(),
  expires_in: z.coerce.number().positive().catch(UNSTATED_LIFETIME_SECONDS),
});

/** Only a standard code is quoted: a server's own words may repeat the secret. */
const refusalSchema = z.object({
  error: z.string().regex(/^(invalid|unauthorized|unsupported|access)_[a-z_]{1,20}$/),
});

/** Trades client credentials for a token. */
export async function fetchToken(credentials: ClientCredentials): Promise<Token> {
  try {
    const response = await withTimeout(TIMEOUT_MS, ({ signal }) => ask(credentials, signal), {
      error: () => new TimeoutError(TIMEOUT_MS),
    });
    return readGrant(response);
  } catch (error) {
    const { origin } = new URL(credentials.tokenUrl);
    throw new ServiceError(`${origin} gave no token: ${reasonOf(error)}`);
  }
}

function ask(credentials: ClientCredentials, signal: AbortSignal): Promise<Incoming> {
  const { tokenUrl, clientId, clientSecret, scope, parameters, sendSecretIn } = credentials;
  const headers = new Headers({ accept: 'application/json' });
  const body = new URLSearchParams({ ...parameters, grant_type: 'client_credentials' });
  if (scope) body.set('scope', scope);
  if (sendSecretIn === 'header') {
    headers.set('authorization', basicAuthorization(clientId, clientSecret));
  } else {
    body.set('client_id', clientId);
    body.set('client_secret', clientSecret);
  }
  return exchange({ url: new URL(tokenUrl), method: 'POST', headers, body, signal });
}

function readGrant({ status, text }: Incoming): Token {
  const json = parseBody(text);
  if (status >= 300) {
    const code = refusalSchema.safeParse(json).data?.error;
    throw new ServiceError(`it answered ${status}${code ? ` (${code})` : ''}`);
  }
  const grant = grantSchema.safeParse(json).data;
  if (!grant) throw new ServiceError('its answer holds no bearer token');
  return { value: grant.access_token, lifetimeMs: grant.expires_in * 1000 };
}
