import { useState, type ReactNode } from 'react';
import { withKeys } from '../../layout/edit/tree.ts';
import { themeSchema } from '../../layout/site-schema.ts';
import { isText } from '../../plugin/check-setting.ts';
import { inWords } from '../editor/describe.ts';
import { siteAt, updateSite } from '../editor/sites.ts';
import { useSiteLocale, useEditor, usePresent } from '../editor/use-editor.ts';
import { SettingsForm } from '../fields/settings-form.tsx';
import { Field } from '../parts/field.tsx';

const NAME = {
  properties: [
    { id: 'name', type: 'stringType', label: 'Name of the shop', required: true, maxLength: 200 },
  ],
} as const;

/** The site's name, its settings and its theme. */
export function SitePanel(): ReactNode {
  const editor = useEditor();
  const { settingGroups, themeVariables } = editor.design;
  const { id } = useSiteLocale().site;
  const site = siteAt(usePresent().documents, id);
  if (!site) return null;
  const update = (keys: Parameters<typeof updateSite>[2], gesture?: string): void =>
    void editor.edit((documents) => updateSite(documents, id, keys), { gesture });

  return (
    <section className="form" aria-label="Site" key={id}>
      <SettingsForm
        config={NAME}
        values={site}
        onChange={(_, name, gesture) => isText(name) && update({ name }, gesture)}
      />
      {Object.entries(settingGroups).map(([group, config]) => (
        <div className="form" key={group}>
          <h2>{inWords(group)}</h2>
          <SettingsForm
            config={config}
            values={site.settings?.[group]}
            onChange={(setting, value, gesture) =>
              update(
                {
                  settings: {
                    ...site.settings,
                    [group]: withKeys(site.settings?.[group] ?? {}, { [setting]: value }),
                  },
                },
                gesture,
              )
            }
          />
        </div>
      ))}
      <h2>Theme</h2>
      {Object.entries({ ...site.theme, ...themeVariables }).map(([name, standard]) => (
        <ThemeVariable
          key={name}
          name={name}
          standard={standard}
          value={site.theme?.[name]}
          onChange={(value) =>
            update({ theme: withKeys(site.theme ?? {}, { [name]: value }) }, name)
          }
        />
      ))}
    </section>
  );
}

interface VariableProps {
  name: string;
  /** Its value in the theme file. */
  standard: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

function ThemeVariable({ name, standard, value, onChange }: VariableProps): ReactNode {
  const [rejected, setRejected] = useState<{ text: string; error: string }>();
  const label = inWords(name.replace(/^--color-(.*)/, '$1 colour'));
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(value ?? standard)?.[1];

  function change(text: string): void {
    const issue = text ? themeSchema.safeParse({ [name]: text }).error?.issues[0] : undefined;
    setRejected(issue && { text, error: `This ${issue.message}.` });
    if (!issue) onChange(text || undefined);
  }

  return (
    <Field label={label} error={rejected?.error}>
      {(control) => (
        <div className="theme-variable">
          {name.startsWith('--color') && (
            <input
              type="color"
              aria-label={`Pick: ${label}`}
              value={`#${hex?.length === 3 ? hex.replace(/./g, '$&$&') : (hex ?? '000000')}`}
              onChange={({ target }) => change(target.value)}
            />
          )}
          <input
            {...control}
            value={rejected?.text ?? value ?? ''}
            placeholder={standard}
            onChange={({ target }) => change(target.value)}
          />
        </div>
      )}
    </Field>
  );
}
