// The real module: the other test files hash at a lower cost.
const { hashPassword, verifyPassword } = jest.requireActual('../../src/auth/passwords.ts');

test("a password is hashed with one of OWASP's scrypt settings, and only it matches", async () => {
  const hash = await hashPassword('caf\u00e9 au lait');
  expect(hash).toMatch(/^scrypt\$32768\$8\$3\$[\w-]{22}\$[\w-]{43}$/);
  expect(await verifyPassword('cafe\u0301 au lait', hash)).toBe(true);
  expect(await verifyPassword('cafe au lait', hash)).toBe(false);
});

test('no password matches an account that has none', async () => {
  expect(await verifyPassword('', null)).toBe(false);
});
