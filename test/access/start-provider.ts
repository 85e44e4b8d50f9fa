import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

/** It has the characters that HTTP Basic authentication must escape. */
export const CLIENT_SECRET = 'the-client:secret+that/stays%here';

/** Starts a real OpenID provider with these clients, which all have `CLIENT_SECRET`. */
export async function startProvider(...clients: object[]) {
  const registered = clients.map((client) => ({ client_secret: CLIENT_SECRET, ...client }));
  const script = path.join(__dirname, 'identity-provider.js');
  const child = fork(script, [JSON.stringify(registered)], { silent: true });
  const [issuer] = await once(child, 'message');
  return {
    issuer: String(issuer),
    async stop() {
      if (child.kill()) await once(child, 'exit');
    },
  };
}
