import { createdWorkspace } from '../support/created-workspace.ts';
import { pages } from './manual.ts';

jest.setTimeout(180_000);

const workspace = createdWorkspace('store');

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
