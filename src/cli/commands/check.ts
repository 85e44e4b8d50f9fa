import path from 'node:path';
import { Command } from 'commander';
import { formatProblem } from '../../layout/problem.ts';

export const checkCommand = new Command('check')
  .description('find problems in the assets and the plug-ins, and texts that lack a translation')
  .option('--assets <dir>', 'the assets folder to check', 'assets')
  .option('--strict', 'fail on warnings too')
  .option('--json', 'print { ok, problems, warnings } as JSON')
  .action(async ({ assets, strict, json }: { assets: string; strict?: true; json?: true }) => {
    const { checkWorkspace } = await import('../check/check-workspace.ts');
    const { problems, warnings } = await checkWorkspace(process.cwd(), path.resolve(assets));
    const count = problems.length + (strict ? warnings.length : 0);
    if (count > 0) process.exitCode = 1;
    if (json) return console.log(JSON.stringify({ ok: count === 0, problems, warnings }, null, 2));

    for (const warning of warnings) console.log(`warning: ${formatProblem(warning)}`);
    for (const problem of problems) console.error(formatProblem(problem));
    if (count === 0) console.log('No problems found.');
    else console.error(`\n${count} ${count === 1 ? 'problem' : 'problems'} found.`);
  });
