import { Command, Option } from 'commander';
import { formatProblem } from '../../layout/problem.ts';
import { formatTable, report, type Report } from '../reporting.ts';

async function buildShop(): Promise<Report> {
  const started = performance.now();
  const { buildWorkspace } = await import('../vite/build-workspace.ts');
  const { inKilobytes } = await import('../vite/page-weights.ts');
  const { problems, pages } = await buildWorkspace(process.cwd());
  for (const problem of problems) console.warn(`warning: ${formatProblem(problem)}`);

  const rows = pages.map(({ page, atLoad, later }) => [page, ...[atLoad, later].map(inKilobytes)]);
  const table = formatTable(['Page', 'JavaScript at load', 'Later'], rows);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  return {
    json: { pages, warnings: problems },
    text: `${table}\n\nSizes are gzipped. Built dist/ in ${seconds} s.`,
  };
}

export const buildCommand = new Command('build')
  .description("build the shop for production, into dist/, and print each page's JavaScript")
  .option('--element <widgets...>', 'build custom elements instead, into public/elements/')
  .addOption(new Option('--json', 'print { pages, warnings } as JSON').conflicts('element'))
  .action(async ({ element, json }: { element?: string[]; json?: true }) => {
    process.env.NODE_ENV = 'production';
    if (!element) return report({ json }, buildShop);
    const { buildElement } = await import('../element/build-element.ts');
    console.log(await buildElement(process.cwd(), element));
  });
