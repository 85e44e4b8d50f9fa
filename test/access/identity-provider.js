// oidc-provider on a free port. It is an ES module, so Jest runs it as a process of its own.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import OpenIdProvider from 'oidc-provider';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;

const accounts = new Map();
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const provider = new OpenIdProvider(issuer, {
  clients: JSON.parse(process.argv[2]),
  jwks: { keys: [privateKey.export({ format: 'jwk' })] },
  cookies: { keys: ['for tests'] },
  scopes: ['openid', 'stock'],
  claims: { email: ['email', 'email_verified'] },
  pkce: { required: () => true },
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    introspection: { enabled: true },
    revocation: { enabled: true },
  },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
});

const SIGN_IN_FORM = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
<form><input name="email" aria-label="Work e-mail"><input type="hidden" name="verified" value="true">
<button>Go on</button></form>`;

/** Signs in whoever the query describes. */
async function interact(request, response, query) {
  const { email, sub = email, verified, error } = Object.fromEntries(query);
  if (error) return provider.interactionFinished(request, response, { error });
  if (!sub) return response.setHeader('content-type', 'text/html').end(SIGN_IN_FORM);

  accounts.set(sub, { email, email_verified: verified && verified === 'true' });
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId: sub, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId: sub }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

const serveProvider = provider.callback();
server.on('request', (request, response) => {
  const { pathname, searchParams } = new URL(request.url, issuer);
  if (pathname.startsWith('/interaction/')) void interact(request, response, searchParams);
  else void serveProvider(request, response);
});
process.on('disconnect', () => process.exit());
process.send(issuer);
