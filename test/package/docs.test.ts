import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/cli.ts';
import { pages } from './manual.ts';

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
