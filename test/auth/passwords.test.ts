import { readFile } from 'node:fs/promises';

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

test('a crowd of sign-ins leaves threads for reading files', async () => {
  const finished: string[] = [];
  const hashes = Array.from({ length: 5 }, () =>
    hashPassword('a').then(() => finished.push('hash')),
  );
  await readFile(__filename).then(() => finished.push('file'));
  await Promise.all(hashes);
  // With all four threads hashing, the file would have had to wait for one of them.
  expect(finished[0]).toBe('file');
});

test('32 hashes wait, and any more are refused in a way that is no failure of the back end', async () => {
  const hash = () => hashPassword('a', { N: 16, r: 1, p: 1 });
  const outcomes = await Promise.allSettled(Array.from({ length: 35 }, hash));
  const refusal = { reason: { code: 'TOO_MANY_ATTEMPTS', status: 429 } };
  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([refusal, refusal]);
  expect(await hash()).toMatch(/^scrypt/);
});
