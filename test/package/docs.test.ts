import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/cli.ts';
import { createdWorkspace } from '../support/created-workspace.ts';

jest.setTimeout(180_000);

const workspace = createdWorkspace('store');
const manual = readdirSync(path.join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' });
const pages = ['README.md', 'CONTRIBUTING.md', ...manual.map((file) => `docs/${file}`).toSorted()]
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, text: readFileSync(path.join(ROOT, file), 'utf8') }));

// A generated page shows declarations, and CONTRIBUTING.md is about this repository, not a workspace.
const pagesWithExamples = pages.filter(
  ({ file, text }) => file !== 'CONTRIBUTING.md' && !text.startsWith('<!-- Generated'),
);

/**
 * A line such as "// plugins/components/index.ts" starts a file; a registry's lines are added to it.
 * Each "// server.ts" is saved beside the real one, so that its imports resolve.
 */
function saveCode(code: string, language: string, count: number): void {
  const named = /^\/[/*] ((?:plugins|test)\/\S+\.\w+)/.exec(code)?.[1];
  const folder = code.startsWith('// server.ts\n') ? '.' : 'test';
  if (named && /^plugins\/\w+\/(index|meta)\.ts$/.test(named)) workspace.append(named, code);
  else
    workspace.write(
      named ?? `${folder}/example-${count}.${language}`,
      code + (language === 'css' ? '' : 'export {};'),
    );
}

test("the docs' examples compile, and their assets, plug-ins and tests work", async () => {
  let count = 0;
  let assets = 0;
  for (const { text } of pagesWithExamples) {
    for (const [, language, block] of text.matchAll(/^```(tsx?|css)\n(.*?)^```/gms)) {
      for (const code of block.split(/^(?=\/\/ (?:plugins|test)\/\S+\.tsx?$)/m)) {
        saveCode(code, language, count++);
      }
    }
    // JSON has no comments, so an asset's path follows the language: ```json assets/pages/a.json
    for (const [, file, json] of text.matchAll(/^```json (assets\/\S+)\n(.*?)^```/gms)) {
      workspace.write(file, json);
      assets++;
    }
  }
  expect(count).toBeGreaterThan(35);
  expect(assets).toBeGreaterThan(5);
  expect(await workspace.complaintsOf('tsc')).toBe('');
  expect(await workspace.must('check')).toContain('No problems found');
  expect(await workspace.complaintsOf('jest', '--runInBand')).toBe('');
});

const withoutCode = (text: string) => text.replaceAll(/^```.*?^```/gms, '');

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsIn(file: string): string[] {
  const titles = [...withoutCode(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)];
  const slugs = titles.map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

const links = pages.flatMap(({ file, text }) =>
  [...withoutCode(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(
    ([link, target, anchor]) => ({
      file,
      link,
      anchor,
      target: target ? path.join(ROOT, path.dirname(file), target) : path.join(ROOT, file),
    }),
  ),
);

test('every link between the docs leads somewhere', () => {
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)),
  );
  expect(broken.map(({ file, link }) => `${file}: ${link}`)).toEqual([]);
});

test('every page of the manual is listed in an index', () => {
  const listed = links.filter(({ file }) => file.endsWith('README.md')).map(({ target }) => target);
  const unlisted = pages.filter(
    ({ file }) => file.startsWith('docs/') && !listed.includes(path.join(ROOT, file)),
  );
  expect(unlisted.map(({ file }) => file)).toEqual([]);
});
