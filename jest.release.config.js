import quick from './jest.config.js';

/**
 * The slow tests, for `npm run test:release`.
 * @type {import('jest').Config}
 */
export default { ...quick, testMatch: ['**/*.release.test.ts'] };
