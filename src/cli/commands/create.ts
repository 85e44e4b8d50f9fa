import path from 'node:path';
import { Command, Option } from 'commander';
import { askForTheRest, TEMPLATES, type Template } from '../create/questions.ts';

interface Options {
  template?: Template;
  from?: string;
  install: boolean;
}

export const createCommand = new Command('create')
  .description('create a workspace, prompting for missing options')
  .argument('[dir]', 'a folder that is empty or does not exist')
  .addOption(
    new Option('--template <name>', 'the full store, or one empty page').choices(TEMPLATES),
  )
  .option('--from <source>', 'a tarball or git URL of Awning, instead of this copy')
  .option('--no-install', 'do not run "npm install"')
  .action(async (given: string | undefined, { from, install, ...options }: Options) => {
    const { dir, template } = await askForTheRest({ dir: given, ...options });
    const { createWorkspace } = await import('../create/create-workspace.ts');
    const { npm } = await import('../create/npm.ts');
    const root = path.resolve(dir);

    await createWorkspace(root, template, from);
    console.log(`Created ${root}`);
    if (install) await npm(['install'], root);

    const steps = [`cd ${/\s/.test(dir) ? `"${dir}"` : dir}`, ...(install ? [] : ['npm install'])];
    console.log(['\nNext:', ...steps, 'npm run dev'].join('\n  '));
  });
