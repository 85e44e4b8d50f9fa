// What `"jest": { "preset": "awning" }` in a workspace's package.json stands for.
import { fileURLToPath } from 'node:url';

const own = (file) => fileURLToPath(new URL(file, import.meta.url));

/**
 * Jest's configuration for a workspace. Select it with `"jest": { "preset": "awning" }`.
 * @type {import('jest').Config}
 */
export default {
  testEnvironment: own('lib/src/testing/environment.js'),
  testEnvironmentOptions: { customExportConditions: ['awning-source', 'node', 'node-addons'] },
  setupFilesAfterEnv: ['@testing-library/jest-dom'],
  // The first test of a run also compiles Awning.
  testTimeout: 30_000,
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // Awning and packs are compiled from their TypeScript.
  transformIgnorePatterns: ['/node_modules/.*\\.[cm]?js$'],
  moduleNameMapper: { '\\.(css|svg|png|jpe?g|gif|webp|avif|woff2?)$': own('src/testing/file.ts') },
};
