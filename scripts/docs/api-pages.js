// A page for each entry point, with the signature and the doc comment of every name that it exports.
import { entryPoints } from './entry-points.js';
import { blocks, code, codeBlock, link } from './markdown.js';
import { docComment, exportedNames, findDeclaration, readModule } from './modules.js';
import { namesIn, signatureOf } from './signatures.js';

const isType = ({ node }) => node.type.startsWith('TS');
const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const anchorOf = ({ name }) => `#${name.toLowerCase()}`;

const entries = entryPoints
  .filter(({ kind }) => kind === 'module')
  .map((entry) => {
    const module = readModule(entry.file);
    const exported = exportedNames(module).map((name) => findDeclaration(module, name));
    return { ...entry, exported: exported.toSorted(byName) };
  });

/** The declarations of ours that a declaration's signature mentions. */
function mentionedBy(declaration) {
  return namesIn(signatureOf(declaration))
    .map((name) => findDeclaration(declaration.module, name))
    .filter((found) => found && found.node !== declaration.node && signatureOf(found));
}

/** The page that exports a declaration, looking at `entry` first. */
function pageOf({ node }, entry) {
  return [entry, ...entries].find(({ exported }) => exported.some((one) => one.node === node))
    ?.page;
}

/** The types that an entry point's signatures need, but that no entry point exports. */
function supportingTypes(entry) {
  const found = new Map(entry.exported.map((declaration) => [declaration.node, declaration]));
  // Iterating over a Map also visits what is added to it meanwhile.
  for (const declaration of found.values()) {
    for (const one of mentionedBy(declaration)) if (!pageOf(one, entry)) found.set(one.node, one);
  }
  return [...found.values()].slice(entry.exported.length).toSorted(byName);
}

function entryPage(entry) {
  const groups = {
    Values: entry.exported.filter((one) => !isType(one)),
    Types: entry.exported.filter(isType),
    'Supporting types': supportingTypes(entry),
  };
  const all = Object.values(groups).flat();
  const linkTo = (one) => {
    const page = pageOf(one, entry);
    // Headings that differ only in case, such as `refusal` and `Refusal`, get numbered anchors.
    const namesakes = all.filter((other) => anchorOf(other) === anchorOf(one));
    const number = namesakes.findIndex(({ node }) => node === one.node);
    const anchor = number > 0 ? `${anchorOf(one)}-${number}` : anchorOf(one);
    return link(code(one.name), `${page === entry.page ? '' : (page ?? '')}${anchor}`);
  };
  const describe = (declaration) => {
    const signature = signatureOf(declaration);
    const mentioned = mentionedBy(declaration).map(linkTo).join(', ');
    return blocks(
      `### ${code(declaration.name)}`,
      docComment(declaration),
      signature && codeBlock(signature),
      mentioned && `See ${mentioned}.`,
    );
  };
  const sections = Object.entries(groups).filter(([, declarations]) => declarations.length > 0);
  return blocks(
    `# ${code(entry.specifier)}`,
    sections.map(([title, declarations]) =>
      blocks(
        `## ${title}`,
        title === 'Supporting types' &&
          'These appear in the signatures above, but are not exported.',
        declarations.map(describe),
      ),
    ),
  );
}

function indexPage() {
  const rows = entryPoints.map(({ specifier, kind, page }) => {
    if (kind === 'data') return [code(specifier), 'JSON'];
    if (kind === 'registry') {
      const isWidgets = /\/(components|settings)\b/.test(specifier);
      return isWidgets
        ? [link(code(specifier), '../widgets.md'), 'Stock widgets and site settings']
        : [link(code(specifier), 'plugins.md'), 'Stock plug-ins'];
    }
    const { exported } = entries.find((entry) => entry.page === page);
    const names = exported.map((one) => link(code(one.name), `${page}${anchorOf(one)}`));
    return [link(code(specifier), page), names.join(', ')];
  });
  return blocks(
    '# API reference',
    'Every entry point of the package, with the names that it exports.',
    rows.map(([title, names]) => `- ${title}: ${names}`).join('\n'),
  );
}

/** The pages by file name, and the public names that have no doc comment. */
export function apiPages() {
  const pages = Object.fromEntries(entries.map((entry) => [entry.page, entryPage(entry)]));
  const undocumented = entries.flatMap(({ specifier, exported }) =>
    exported.filter((one) => !docComment(one)).map(({ name }) => `${name} in "${specifier}"`),
  );
  return { pages: { 'README.md': indexPage(), ...pages }, undocumented };
}
