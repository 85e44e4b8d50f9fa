import { Command } from 'commander';
import { reportFiles } from '../report-files.ts';
import { entryFile } from '../workspace.ts';

export const ejectCommand = new Command('eject')
  .description('copy stock widgets into the workspace, where the copies replace them')
  .argument('<Widget...>', 'such as Hero')
  .option('--json', 'print { files, notes } as JSON')
  .action(async (widgets: string[], { json }: { json?: true }) => {
    const root = process.cwd();
    entryFile(root, 'server');
    const { planCopy } = await import('../generate/plan-plugin.ts');
    const { applyPlan, joinPlans } = await import('../generate/plan.ts');
    const plans = [...new Set(widgets)].map((name) => planCopy(root, 'components', name));
    const files = await applyPlan(root, joinPlans(plans));
    reportFiles(files, ['An upgrade of Awning leaves these copies as they are.'], json);
  });
