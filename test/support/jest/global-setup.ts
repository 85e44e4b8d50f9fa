import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createSharedResources } from './shared-resources.ts';

/** Lets the workers ask for the shared resources, by name, over HTTP. */
export default async function setUp() {
  const resources = createSharedResources();
  const server = createServer(({ url }, response) => {
    response.setHeader('Connection', 'close');
    resources.get(url.slice(1)).then(
      (address) => response.end(address),
      (error) => response.writeHead(500).end(String(error)),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.env.AWNING_TEST_RESOURCES = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  globalThis.stopSharedResources = () => {
    server.close();
    return resources.stop();
  };
}
