import { useState, type ReactNode } from 'react';
import { setSetting } from '../../layout/edit/entries.ts';
import { describeRegion, insertRow, moveRow, removeRegion } from '../../layout/edit/regions.ts';
import { shareEntry, unshareEntry, usersOf } from '../../layout/edit/sharing.ts';
import {
  childOf,
  definitionOf,
  instanceAt,
  regionsAt,
  type Edited,
  type Documents,
  type Spot,
} from '../../layout/edit/tree.ts';
import { pickText } from '../../plugin/resolve-strings.ts';
import { copy, duplicate, paste, remove } from '../editor/commands.ts';
import { isShared, labelOf, titleOf } from '../editor/describe.ts';
import { ownText, withText } from '../editor/localized.ts';
import { useSiteLocale, useEditor, usePresent } from '../editor/use-editor.ts';
import { SettingsForm } from '../fields/settings-form.tsx';
import { Problem } from '../parts/field.tsx';
import { Icon, IconButton } from '../parts/icon.tsx';
import { NameDialog } from '../parts/name-dialog.tsx';
import { RowPresets } from './row-presets.tsx';

export function WidgetInspector({ spot }: { spot: Spot }): ReactNode {
  const editor = useEditor();
  const { documents } = usePresent();
  const [isSharing, setSharing] = useState(false);
  const instance = instanceAt(documents, spot);
  const meta = editor.widgets.widgets.get(instance?.component ?? '');
  const holder = definitionOf(documents, spot);
  const shared = isShared(documents, spot);

  return (
    <>
      {meta?.description && (
        <p className="muted">{pickText(meta.description, navigator.language)}</p>
      )}
      {!meta && (
        <Problem>
          {instance?.unported
            ? `${instance.component} is still to be ported.`
            : `There is no widget named ${instance?.component}.`}{' '}
          Shoppers see nothing here. Its settings are kept.
        </Problem>
      )}
      {!meta && instance?.config && (
        <pre tabIndex={0}>{JSON.stringify(instance.config, null, 2)}</pre>
      )}
      {!meta && instance?.resources && (
        <pre tabIndex={0}>{JSON.stringify(instance.resources, null, 2)}</pre>
      )}
      {shared && <Sharing spot={spot} file={holder.file} />}
      <SettingsForm
        config={meta?.config}
        values={instance?.config}
        onChange={(id, value, gesture) =>
          editor.edit((all) => setSetting(all, spot, { id, value, version: meta?.version }), {
            gesture,
          })
        }
      />
      {meta?.type === 'stack' && <Steps stack={spot} holder={holder} />}
      {meta?.type === 'container' && (
        <RowPresets title="Add a row" at={childOf(holder, regionsAt(documents, holder).length)} />
      )}
      <div className="actions">
        <button type="button" className="button" onClick={() => duplicate(editor)}>
          Duplicate
        </button>
        <button type="button" className="button" onClick={() => copy(editor)}>
          Copy
        </button>
        <button type="button" className="button" onClick={() => paste(editor)}>
          Paste
        </button>
        {!shared && (
          <button type="button" className="button" onClick={() => setSharing(true)}>
            Save as shared
          </button>
        )}
        <button type="button" className="button button--danger" onClick={() => remove(editor)}>
          Delete
        </button>
      </div>
      {isSharing && (
        <NameDialog
          title="Save as shared"
          label="Name"
          help="You can then add it to other pages, and a change to it shows on all of them."
          button="Save as shared"
          onName={(name) => editor.edit((all) => shareEntry(all, spot, name))}
          onClose={() => setSharing(false)}
        />
      )}
    </>
  );
}

function Sharing({ spot, file }: { spot: Spot; file: string }): ReactNode {
  const editor = useEditor();
  const { documents } = usePresent();
  const pages = usersOf(documents, file).filter((each) => each.startsWith('pages/'));
  return (
    <div className="note">
      <p>
        <strong>Shared.</strong> A change here shows on{' '}
        {pages.length === 1 ? 'this page' : `${pages.length} pages`}:
      </p>
      <ul>
        {pages.map((page) => (
          <li key={page}>
            <button type="button" onClick={() => editor.openPage(page)}>
              {titleOf(documents, page)}
            </button>
          </li>
        ))}
      </ul>
      <button
        type="button"
        className="button"
        onClick={() => editor.edit((all) => unshareEntry(all, spot))}
      >
        Make a separate copy here
      </button>
    </div>
  );
}

function Steps({ stack, holder }: { stack: Spot; holder: Spot }): ReactNode {
  const editor = useEditor();
  const siteLocale = useSiteLocale();
  const { documents } = usePresent();
  const steps = regionsAt(documents, holder);
  const change = (operation: (all: Documents) => Edited, gesture?: string): void =>
    void editor.edit((all) => ({ ...operation(all), spot: stack }), { gesture });

  return (
    <fieldset className="field">
      <legend>Steps</legend>
      {steps.map(({ name }, index) => {
        const step = childOf(holder, index);
        const label = labelOf(documents, step, editor.widgets.widgets);
        return (
          <div className="step" key={index}>
            <input
              aria-label={`Name of step ${index + 1}`}
              value={ownText(name, siteLocale) ?? ''}
              placeholder={label}
              maxLength={200}
              onChange={({ target }) =>
                change(
                  (all) =>
                    describeRegion(all, step, {
                      name: withText(name, siteLocale, target.value) || undefined,
                    }),
                  `step ${index}`,
                )
              }
            />
            <IconButton
              icon="up"
              label={`Move ${label} up`}
              disabled={index === 0}
              onClick={() => change((all) => moveRow(all, step, -1))}
            />
            <IconButton
              icon="down"
              label={`Move ${label} down`}
              disabled={index === steps.length - 1}
              onClick={() => change((all) => moveRow(all, step, 1))}
            />
            <IconButton
              icon="trash"
              label={`Delete ${label}`}
              onClick={() => change((all) => removeRegion(all, step))}
            />
          </div>
        );
      })}
      <button
        type="button"
        className="button"
        onClick={() =>
          change((all) =>
            insertRow(all, childOf(holder, steps.length), [12], {
              name: `Step ${steps.length + 1}`,
            }),
          )
        }
      >
        <Icon name="plus" /> Add a step
      </button>
    </fieldset>
  );
}
