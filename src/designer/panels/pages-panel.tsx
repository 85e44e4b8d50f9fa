import { useState, type ReactNode } from 'react';
import type { PageAsset } from '../../layout/asset-schemas.ts';
import { isUnsupported } from '../../layout/page-parts.ts';
import { titleOf } from '../editor/describe.ts';
import type { Editor } from '../editor/editor.ts';
import { addPage, blankPage, listPages } from '../editor/pages.ts';
import { useEditor, useEditorState, usePresent } from '../editor/use-editor.ts';
import { Icon } from '../parts/icon.tsx';
import { NameDialog } from '../parts/name-dialog.tsx';

const ROLES: Partial<Record<string, string>> = {
  product: 'Product pages',
  category: 'Collection pages',
  404: 'When a page is missing',
  500: 'When something fails',
};

/** Adds a page like the given one, and opens it. */
export function createPage(editor: Editor, title: string, like: PageAsset): void {
  const { documents, file } = addPage(editor.present().documents, title, like);
  editor.edit(() => ({ documents, spot: null }), { pageFile: file });
}

export function PagesPanel({ onCreated }: { onCreated: () => void }): ReactNode {
  const editor = useEditor();
  const { documents, pageFile } = usePresent();
  const stored = useEditorState((state) => state.stored);
  const [isNaming, setNaming] = useState(false);
  const pages = listPages(documents)
    .filter(([, { shortName }]) => !isUnsupported(shortName, editor.design.lacks))
    .toSorted(([, a], [, b]) => (a.address ?? '~').localeCompare(b.address ?? '~', 'en'));

  return (
    <section className="pages" aria-label="Pages">
      <button type="button" className="button" onClick={() => setNaming(true)}>
        <Icon name="plus" /> New page
      </button>
      {pages
        .toSorted(([, a], [, b]) => Number(!a.address) - Number(!b.address))
        .map(([file, page]) => (
          <button
            key={file}
            type="button"
            className="pages__page"
            aria-current={file === pageFile}
            onClick={() => editor.openPage(file)}
          >
            <strong>{titleOf(documents, file)}</strong>
            <span>{page.address ?? ROLES[page.shortName]}</span>
            {stored[file]?.draft && <span className="badge">draft</span>}
          </button>
        ))}
      {isNaming && (
        <NameDialog
          title="New page"
          label="Title"
          help="Shoppers see it only once it is published."
          button="Create the page"
          onName={(title) => {
            createPage(editor, title, blankPage(documents));
            onCreated();
          }}
          onClose={() => setNaming(false)}
        />
      )}
    </section>
  );
}
