import { createServer } from 'node:http';
import path from 'node:path';
import { Command } from 'commander';
import { addressFromEnvironment, drain, serveUntilStopped } from '../listen.ts';
import { loadBuiltServer } from '../load-server.ts';
import { dataPlace } from '../workspace.ts';

export const startCommand = new Command('start')
  .description('serve the built shop, on PORT (3000) and HOST (127.0.0.1)')
  .action(async () => {
    process.env.NODE_ENV = 'production';
    process.setSourceMapsEnabled(true);
    const root = process.cwd();
    const address = addressFromEnvironment();
    const server = await loadBuiltServer(root, path.join(root, 'dist'));
    const shop = await server.open({ root, ...dataPlace() });
    try {
      const http = createServer(shop.httpOptions, shop.handle);
      await serveUntilStopped(http, address);
      await drain(http);
    } finally {
      await shop.close();
    }
  });
