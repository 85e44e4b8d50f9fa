import { build } from 'esbuild';

const common = { bundle: true, format: 'esm', jsx: 'automatic' };
await Promise.all([
  build({
    ...common,
    entryPoints: ['src/server.jsx'],
    outdir: 'dist/server',
    platform: 'node',
    packages: 'external',
    splitting: true,
  }),
  build({
    ...common,
    entryPoints: ['src/client.jsx', 'src/client-redux.jsx'],
    outdir: 'dist/public',
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
]);
