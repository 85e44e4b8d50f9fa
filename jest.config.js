/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.{ts,tsx}'],
  testTimeout: 60_000,
  // Most tests wait on a server or a browser, so even two cores can keep two workers busy.
  maxWorkers: 2,
  testSequencer: '<rootDir>/test/support/slowest-first.js',
  globalSetup: '<rootDir>/test/support/find-chromium.js',
  modulePathIgnorePatterns: ['<rootDir>/test/fixtures/', '<rootDir>/test/vendure/server/'],
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // These packages ship ES modules only.
  transformIgnorePatterns: [
    '/node_modules/(?!(htmlparser2|domhandler|domutils|dom-serializer|domelementtype|entities|openid-client|oauth4webapi|jose)/)',
  ],
  moduleNameMapper: {
    '\\.css$': '<rootDir>/test/support/stylesheet.ts',
    '^awning$': '<rootDir>/src/index.ts',
    '^awning/meta$': '<rootDir>/src/plugin/index.ts',
    '^awning/plugins/(.*)$': '<rootDir>/plugins/$1',
    '^awning/(.*)$': '<rootDir>/src/$1/index.ts',
  },
};
