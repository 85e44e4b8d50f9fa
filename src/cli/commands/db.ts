import path from 'node:path';
import { Command } from 'commander';
import type { TransferReport } from '../../database/transfer.ts';
import { count } from '../count.ts';
import { dataPlace } from '../workspace.ts';

interface Flags {
  json?: boolean;
}

const loadTransfer = () => import('../../database/transfer.ts');

function print(report: TransferReport, { json }: Flags, verb: string, ending: string): void {
  if (json) return console.log(JSON.stringify(report));
  const { products, orders, accounts, revisions, mediaFiles } = report;
  const contents = new Intl.ListFormat('en-GB').format([
    count(products, 'product'),
    count(orders, 'order'),
    count(accounts, 'account'),
    count(revisions, 'revision'),
    count(mediaFiles, 'media file'),
  ]);
  console.log(`${verb} ${contents}${ending}`);
}

/** `awning db backup|restore|move` */
export const dbCommand: Command = new Command('db').description(
  "back up, restore or move the shop's database and media",
);

dbCommand
  .command('backup')
  .description('write a snapshot of the database and media to a file; the shop may be running')
  .argument('<file>', 'the new file')
  .option('--json', 'print the result as JSON')
  .action(async (file: string, flags: Flags) => {
    const { backUp } = await loadTransfer();
    print(await backUp(dataPlace(), path.resolve(file)), flags, 'Backed up', ` into ${file}.`);
  });

dbCommand
  .command('restore')
  .description('fill an empty database, SQLite or PostgreSQL, from a backup')
  .argument('<file>', 'the backup')
  .option('--json', 'print the result as JSON')
  .action(async (file: string, flags: Flags) => {
    const { restore } = await loadTransfer();
    print(await restore(file, dataPlace()), flags, 'Restored', '.');
  });

dbCommand
  .command('move')
  .description('copy a stopped shop from SQLite into the empty PostgreSQL at DATABASE_URL')
  .option('--json', 'print the result as JSON')
  .action(async (flags: Flags) => {
    const { moveToPostgres } = await loadTransfer();
    const ending =
      ' to PostgreSQL. Keep DATABASE_URL set from now on; the SQLite file is as it was.';
    print(await moveToPostgres(dataPlace()), flags, 'Moved', ending);
  });
