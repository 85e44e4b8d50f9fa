import * as client from 'openid-client';
import { basicAuthorization } from '../../services/credentials.ts';
import { exchange } from '../../services/exchange.ts';
import type { OpenIdSettings } from '../sign-in-settings.ts';
import type { Attempt } from './attempt.ts';
import type { Identity } from './identities.ts';

const TIMEOUT_SECONDS = 10;
const REDISCOVER_MS = 60 * 60 * 1000;

/** The two halves of the authorization code flow. */
export interface Provider {
  /** Where to send the browser. */
  authorizationUrl(attempt: Attempt): Promise<string>;
  /** Who has come back with this query. It rejects unless all is in order. */
  identify(attempt: Attempt, query: string): Promise<Identity>;
}

/** Speaks to an OpenID provider. Nothing is asked of it until someone signs in. */
export function createProvider(settings: OpenIdSettings, redirectUri: string): Provider {
  let known: { configuration: client.Configuration; until: number } | undefined;

  async function configure(): Promise<client.Configuration> {
    if (!known || known.until < Date.now()) {
      known = { configuration: await discover(settings), until: Date.now() + REDISCOVER_MS };
    }
    return known.configuration;
  }

  return {
    async authorizationUrl({ state, nonce, codeVerifier }) {
      return client.buildAuthorizationUrl(await configure(), {
        redirect_uri: redirectUri,
        scope: 'openid email',
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(codeVerifier),
        code_challenge_method: 'S256',
      }).href;
    },

    async identify({ state, nonce, codeVerifier }, query) {
      const configuration = await configure();
      const tokens = await client.authorizationCodeGrant(
        configuration,
        new URL(redirectUri + query),
        {
          expectedState: state,
          expectedNonce: nonce,
          pkceCodeVerifier: codeVerifier,
        },
      );
      const claims = tokens.claims();
      if (!claims) throw new Error('it sent no ID token');

      // A provider may keep the address out of the ID token, and tell it only when asked.
      const mustAsk = !claims.email && configuration.serverMetadata().userinfo_endpoint;
      const { email, email_verified: isVerified = settings.trustEmail } = mustAsk
        ? await client.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : claims;
      // Some providers write the flag as a text.
      const isProved = typeof email === 'string' && (isVerified === true || isVerified === 'true');
      return { issuer: claims.iss, subject: claims.sub, verifiedEmail: isProved ? email : null };
    },
  };
}

function discover(settings: OpenIdSettings): Promise<client.Configuration> {
  const issuer = new URL(settings.issuer);
  return client.discovery(issuer, settings.clientId, undefined, authenticate(settings), {
    timeout: TIMEOUT_SECONDS,
    [client.customFetch]: fetchWithinLimit,
    // The settings allow plain HTTP on this machine only.
    execute: issuer.protocol === 'http:' ? [client.allowInsecureRequests] : [],
  });
}

/** By HTTP Basic, which is the standard's default, unless the provider lacks that. */
function authenticate({ clientId, clientSecret }: OpenIdSettings): client.ClientAuth {
  return (server, metadata, body, headers) => {
    if (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') === false) {
      return client.ClientSecretPost(clientSecret)(server, metadata, body, headers);
    }
    // The library's own escapes even dots and dashes, which not every provider undoes.
    headers.set('authorization', basicAuthorization(clientId, clientSecret));
  };
}

const fetchWithinLimit: client.CustomFetch = async (url, { method, headers, body, signal }) => {
  const { text, ...head } = await exchange({
    url: new URL(url),
    method,
    headers: new Headers(headers),
    body: body instanceof URLSearchParams ? body : null,
    signal,
  });
  return new Response(text || null, head);
};
