import { useState, type ReactNode } from 'react';
import { pickUp } from '../drag/keyboard-drag.ts';
import { watchPointer } from '../drag/pointer-drag.ts';
import { add } from '../editor/commands.ts';
import { pageAt } from '../editor/pages.ts';
import { useEditor, usePresent } from '../editor/use-editor.ts';
import { Icon } from '../parts/icon.tsx';
import { drawerItems } from './drawer-items.ts';

export function Drawer(): ReactNode {
  const editor = useEditor();
  const { documents, pageFile } = usePresent();
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const items = drawerItems(
    documents,
    editor.widgets,
    pageAt(documents, pageFile)?.shortName ?? '',
    editor.design.lacks,
  ).filter(({ key, label, description, group }) =>
    words.every((word) => `${key} ${label} ${description} ${group}`.toLowerCase().includes(word)),
  );

  return (
    <section className="drawer" aria-label="Widgets">
      <input
        type="search"
        placeholder="Search widgets"
        aria-label="Search widgets"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <p id="drawer-hint" hidden>
        Press Enter to pick it up, the arrow keys to choose a place, and Enter again to drop it.
      </p>
      {[...new Set(items.map(({ group }) => group))].map((group) => (
        <div key={group}>
          <h2>{group}</h2>
          <div className="drawer__items">
            {items
              .filter((item) => item.group === group)
              .map(({ key, label, description, icon, entry }) => (
                <button
                  key={key}
                  type="button"
                  title={description}
                  aria-describedby="drawer-hint"
                  onPointerDown={(event) =>
                    watchPointer(editor, event.nativeEvent, { label, entry }, event.currentTarget)
                  }
                  // A click that no pointer made came from a key.
                  onClick={({ detail }) =>
                    detail === 0 ? pickUp(editor, { label, entry }) : add(editor, entry)
                  }
                >
                  <Icon name={icon} />
                  {label}
                </button>
              ))}
          </div>
        </div>
      ))}
      {items.length === 0 && <p className="muted">No widget for this page matches “{search}”.</p>}
    </section>
  );
}
