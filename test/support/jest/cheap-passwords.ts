// A hash names its own cost, so these cheap ones are checked by the real code, in any process.
// Shops that run as processes of their own hash at the real cost.
jest.mock('../../../src/auth/passwords.ts', () => {
  const actual = jest.requireActual('../../../src/auth/passwords.ts');
  const hashPassword = (password) => actual.hashPassword(password, { N: 16, r: 1, p: 1 });
  return {
    hashPassword,
    verifyPassword: async (password, hash) =>
      Boolean(hash) && actual.verifyPassword(password, hash),
  };
});
