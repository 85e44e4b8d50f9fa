import { text } from 'node:stream/consumers';
import { Command, Option } from 'commander';
import type { Role } from '../../admin-api/admin-api.ts';
import type { Member } from '../../server/staff/roster.ts';
import { addressFromEnvironment, originOf } from '../listen.ts';
import { formatTable, report, type Report } from '../reporting.ts';
import { withDatabase } from '../with-database.ts';

interface Flags {
  role?: Role;
  name?: string;
  passwordStdin?: true;
  reset?: true;
  json?: true;
}

const addCommand = new Command('add')
  .description('add a member of staff, and print a one-time link that sets their account up')
  .argument('<email>', 'the address that they sign in with')
  .addOption(
    new Option('--role <role>', 'what they may do').choices(['designer', 'publisher', 'owner']),
  )
  .option('--name <name>', 'their name in the history (default: the start of the address)')
  .option('--password-stdin', 'read the password from standard input, and print no link')
  .option(
    '--reset',
    "clear an existing account's password, sessions and link to an OpenID provider",
  )
  .option('--json', 'print { user, setupUrl } as JSON')
  .action((email: string, flags: Flags) => report(flags, () => addUser(email, flags)));

async function addUser(email: string, { passwordStdin, ...details }: Flags): Promise<Report> {
  const { enrol } = await import('../../server/staff/enrol.ts');
  const origin = await shopOrigin();
  const password = passwordStdin && (await text(process.stdin)).replace(/\r?\n$/, '');
  const { user, setupPath } = await withDatabase((database) =>
    enrol(database, { email, password, ...details }),
  );

  const setupUrl = setupPath ? origin + setupPath : null;
  const done = `${details.reset ? 'Reset' : 'Added'} the ${user.role} ${user.email}.`;
  const link = setupUrl ? `\nThis link sets their account up, once: ${setupUrl}` : '';
  return { json: { user, setupUrl }, text: done + link };
}

async function shopOrigin(): Promise<string> {
  const { readSites } = await import('../../server/assets/read-assets.ts');
  const { readSettings } = await import('../../server/settings.ts');
  const [{ origin: ofSite, hosts }] = await readSites('assets');
  const origin = readSettings({}).origin ?? ofSite;
  return origin ?? (hosts[0] ? `https://${hosts[0]}` : originOf(addressFromEnvironment()));
}

const loadRoster = () => import('../../server/staff/roster.ts');

function rowOf({ email, name, role, hasPassword, issuers }: Member): string[] {
  const ways = hasPassword ? ['password', ...issuers] : issuers;
  return [email, name, role, ways.join(', ') || 'nothing yet'];
}

const listCommand = new Command('list')
  .description('list the staff')
  .option('--json', 'print { users } as JSON')
  .action((flags: { json?: true }) =>
    report(flags, async () => {
      const { listStaff } = await loadRoster();
      const users = await withDatabase(({ read }) => read(listStaff));
      const table = formatTable(['E-mail', 'Name', 'Role', 'Signs in with'], users.map(rowOf));
      return { json: { users }, text: users.length > 0 ? table : 'There is no staff yet.' };
    }),
  );

const removeCommand = new Command('remove')
  .description('remove a member of staff, and end their sessions and links at once')
  .argument('<email>', 'the address that they sign in with')
  .option('--json', 'print { user } as JSON')
  .action((email: string, flags: { json?: true }) =>
    report(flags, async () => {
      const { removeStaff } = await loadRoster();
      const user = await withDatabase(({ write }) => write((db) => removeStaff(db, email)));
      return { json: { user }, text: `Removed the ${user.role} ${user.email}.` };
    }),
  );

/** `awning user add`, `list` and `remove` */
export const userCommand = new Command('user')
  .description('manage who may use the Design page')
  .addCommand(addCommand)
  .addCommand(listCommand)
  .addCommand(removeCommand);
