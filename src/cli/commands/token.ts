import { Command } from 'commander';
import type { ApiToken } from '../../server/staff/api-tokens.ts';
import { formatTable, report } from '../reporting.ts';
import { withDatabase } from '../with-database.ts';

const loadTokens = () => import('../../server/staff/api-tokens.ts');
const toMinute = (instant: string): string => `${instant.slice(0, 16).replace('T', ' ')} UTC`;

const createCommand = new Command('create')
  .description('create a token, and print it; it cannot be shown again')
  .argument('<name>', 'its name in the publishing history, such as "deploy"')
  .option('--role <role>', 'what it may do: designer or publisher')
  .option('--days <days>', 'how long it lasts, up to 730', '90')
  .option('--json', 'print { token, secret } as JSON')
  .action((name: string, flags: { role?: string; days: string; json?: true }) =>
    report(flags, async () => {
      const { createApiToken } = await loadTokens();
      const { token, secret } = await withDatabase(({ write }) =>
        write((db) => createApiToken(db, { name, ...flags })),
      );
      const made = `Made the ${token.role} token "${name}", good until ${toMinute(token.expiresAt)}.`;
      const text = `${made} It will not be shown again:\n${secret}`;
      return { json: { token, secret }, text };
    }),
  );

function rowOf({ name, role, expiresAt, lastUsedAt }: ApiToken): string[] {
  const expires = Date.parse(expiresAt) > Date.now() ? toMinute(expiresAt) : 'expired';
  return [name, role, expires, lastUsedAt ? toMinute(lastUsedAt) : 'never'];
}

const listCommand = new Command('list')
  .description('list the tokens, and when each was last used')
  .option('--json', 'print { tokens } as JSON')
  .action((flags: { json?: true }) =>
    report(flags, async () => {
      const { listApiTokens } = await loadTokens();
      const tokens = await withDatabase(({ read }) => read(listApiTokens));
      const table = formatTable(['Name', 'Role', 'Expires', 'Last used'], tokens.map(rowOf));
      return { json: { tokens }, text: tokens.length > 0 ? table : 'There are no tokens.' };
    }),
  );

const revokeCommand = new Command('revoke')
  .description('revoke a token immediately')
  .argument('<name>', 'the name that it was given')
  .option('--json', 'print { token } as JSON')
  .action((name: string, flags: { json?: true }) =>
    report(flags, async () => {
      const { revokeApiToken } = await loadTokens();
      const token = await withDatabase(({ write }) => write((db) => revokeApiToken(db, name)));
      return { json: { token }, text: `Revoked the token "${name}".` };
    }),
  );

/** `awning token create`, `list` and `revoke` */
export const tokenCommand = new Command('token')
  .description('manage the tokens with which scripts call the admin API')
  .addCommand(createCommand)
  .addCommand(listCommand)
  .addCommand(revokeCommand);
