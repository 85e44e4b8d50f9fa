import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { checkSetting } from '../../plugin/check-setting.ts';
import { sanitize } from '../canvas/sanitize.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Field, fieldsOf, type ControlProps } from '../parts/field.tsx';
import { IconButton, type IconName } from '../parts/icon.tsx';

const TOOLS: [icon: IconName, label: string, command: string, value?: string][] = [
  ['text', 'Paragraph', 'formatBlock', 'p'],
  ['heading', 'Heading', 'formatBlock', 'h2'],
  ['bold', 'Bold', 'bold'],
  ['italic', 'Italic', 'italic'],
  ['list', 'List', 'insertUnorderedList'],
];

interface EditorProps {
  control: ControlProps;
  html: string;
  onChange: (html: string) => void;
}

/** The browser's own editing, which keeps markup that it has no button for, such as a table. */
export function RichTextEditor({ control, html, onChange }: EditorProps): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const typed = useRef<string>(undefined);
  const [linking, setLinking] = useState<Range>();

  // Writing back what was just typed would lose the caret.
  useLayoutEffect(() => {
    if (area.current && html !== typed.current)
      area.current.innerHTML = sanitize(html) || '<p><br></p>';
    typed.current = html;
  }, [html]);

  function run(command: string, value?: string): void {
    area.current?.focus();
    document.execCommand(command, false, value);
  }

  function link(href: string): void {
    setLinking(undefined);
    // The text cannot be focused until the dialog has gone.
    setTimeout(() => {
      area.current?.focus();
      getSelection()?.removeAllRanges();
      if (linking) getSelection()?.addRange(linking);
      run(href ? 'createLink' : 'unlink', href);
    });
  }

  return (
    <div className="rich-text">
      <div className="rich-text__tools" onMouseDown={(event) => event.preventDefault()}>
        {TOOLS.map(([icon, label, command, value]) => (
          <IconButton key={label} icon={icon} label={label} onClick={() => run(command, value)} />
        ))}
        <IconButton
          icon="link"
          label="Link"
          onClick={() => {
            area.current?.focus();
            setLinking(getSelection()?.getRangeAt(0).cloneRange());
          }}
        />
      </div>
      <div
        {...control}
        ref={area}
        contentEditable
        role="textbox"
        aria-multiline="true"
        aria-labelledby={`${control.id}-label`}
        dir="auto"
        onFocus={() => document.execCommand('defaultParagraphSeparator', false, 'p')}
        onInput={({ currentTarget: { innerHTML, textContent } }) => {
          typed.current = textContent || innerHTML.includes('<img') ? sanitize(innerHTML) : '';
          onChange(typed.current);
        }}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text/html');
          if (!pasted) return;
          event.preventDefault();
          run('insertHTML', sanitize(pasted));
        }}
      />
      {linking && <LinkDialog onChoose={link} onClose={() => setLinking(undefined)} />}
    </div>
  );
}

function LinkDialog({
  onChoose,
  onClose,
}: {
  onChoose: (href: string) => void;
  onClose: () => void;
}): ReactNode {
  const [expected, setExpected] = useState<string>();
  return (
    <Dialog title="Link" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const href = fieldsOf(event.currentTarget).href?.trim() ?? '';
          const problem = checkSetting({ id: 'href', type: 'urlType' }, href);
          if (problem) setExpected(problem);
          else onChoose(href);
        }}
      >
        <Field
          label="Address"
          help="Leave it empty to remove the link."
          error={expected && `This must be ${expected}.`}
        >
          {(control) => <input {...control} name="href" placeholder="/shop" data-autofocus />}
        </Field>
        <div className="dialog__buttons">
          <button className="button button--primary">Set the link</button>
        </div>
      </form>
    </Dialog>
  );
}
