import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { formatPlace, type Problem } from '../../layout/problem.ts';
import { didYouMean } from '../../plugin/did-you-mean.ts';

/** In a budget, the key for every page that has none of its own. */
export const OTHER_PAGES = '*';

const KILOBYTES = 'must be a number of kilobytes above 0, such as 100.';
const WIDGETS = 'must be a list of widgets\' names, such as ["Hero", "Banner"].';

const optionsSchema = z.strictObject(
  {
    budgetKb: z
      .preprocess(
        (value) => (typeof value === 'number' ? { [OTHER_PAGES]: value } : value),
        z.record(z.string(), z.number(KILOBYTES).positive(KILOBYTES), KILOBYTES),
      )
      .default({}),
    bundles: z
      .record(
        z.string(),
        z.array(z.string(WIDGETS), WIDGETS).min(1, WIDGETS),
        'must give a list of widgets for each bundle, such as { "home": ["Hero", "Banner"] }.',
      )
      .default({}),
  },
  'takes only "budgetKb" and "bundles".',
);

const manifestSchema = z.object({
  awning: z.object({ build: optionsSchema.prefault({}) }).prefault({}),
});

/** What stands under `awning.build` in a workspace's `package.json`. */
export type BuildOptions = z.infer<typeof optionsSchema>;

/** The names that the options may use. */
interface Known {
  widgets: string[];
  pages: string[];
}

const problemAt = (keys: PropertyKey[], message: string): Problem => ({
  file: 'package.json',
  place: formatPlace(keys),
  message,
});

/** Reads the options. They are of use only if there is no problem. */
export function readBuildOptions(
  root: string,
  known: Known,
): BuildOptions & { problems: Problem[] } {
  const file = path.join(root, 'package.json');
  const text = existsSync(file) ? readFileSync(file, 'utf8').replace(/^\ufeff/, '') : '{}';
  const { data, error } = manifestSchema.safeParse(JSON.parse(text));
  if (data) return { ...data.awning.build, problems: checkNames(data.awning.build, known) };
  const problems = error.issues.map((issue) => problemAt(issue.path, issue.message));
  return { budgetKb: {}, bundles: {}, problems };
}

function checkNames({ budgetKb, bundles }: BuildOptions, { widgets, pages }: Known): Problem[] {
  const problems: Problem[] = [];
  const report = (keys: string[], message: string): void =>
    void problems.push(problemAt(['awning', 'build', ...keys], message));

  for (const page of Object.keys(budgetKb)) {
    if (page === OTHER_PAGES || pages.includes(page)) continue;
    report(['budgetKb', page], `there is no assets/pages/${page}.json.${didYouMean(page, pages)}`);
  }

  const holders = new Map<string, string>();
  for (const [bundle, names] of Object.entries(bundles)) {
    const at = ['bundles', bundle];
    if (!/^[a-z][a-z\d-]{0,49}$/.test(bundle) || bundle === 'awning') {
      report(at, 'names a file, so use small letters, digits and hyphens, and not "awning".');
    }
    for (const name of names) {
      const holder = holders.get(name);
      if (!widgets.includes(name))
        report(at, `no widget named "${name}".${didYouMean(name, widgets)}`);
      else if (holder) report(at, `${name} is in "${holder}" already. A widget has one bundle.`);
      holders.set(name, bundle);
    }
  }
  return problems;
}

/** What a page is called in a budget and in the build's report: its file, less folder and type. */
export function pageName(file: string): string {
  return file.replace(/^.*?\bpages\//, '').replace(/\.json$/, '');
}
