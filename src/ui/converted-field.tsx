import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { ConverterError } from '../convert/index.ts';
import { t } from '../plugin/strings.ts';
import { useOwnText } from '../react/contexts.ts';

type InputProps = Omit<
  ComponentProps<'input'>,
  'type' | 'value' | 'defaultValue' | 'onChange' | 'ref'
>;

/** What the number field and the date field have in common. */
export interface FieldProps<Value> extends InputProps {
  label: string;
  defaultValue?: Value;
  /** Called with each value that is typed: null for an empty field, and never for invalid text. */
  onValueChange?: (value: Value | null) => void;
}

interface ConvertedFieldProps<Value> extends FieldProps<Value> {
  kind: 'number' | 'date';
  converter: () => { format(value: Value): string | null; parse(text: string): Value | null };
  example: Value;
  /** Reads the value of the browser's own input. */
  revive: (text: string) => Value;
}

interface Entry<Value> {
  text: string;
  /** Undefined while the text cannot be read. */
  value: Value | null | undefined;
}

/**
 * A text field that shows a value in the locale's way and posts it in the standard one. Until it
 * has hydrated it is the browser's own number or date input, which does the same.
 */
export function ConvertedField<Value extends string | number>(
  props: ConvertedFieldProps<Value>,
): ReactNode {
  const { kind, converter, example, revive, label, name, defaultValue, onValueChange, ...input } =
    props;
  const id = useId();
  const element = useRef<HTMLInputElement>(null);
  const [entry, setEntry] = useState<Entry<Value>>();
  const [complains, setComplains] = useState(false);
  const template = useOwnText(kind === 'number' ? 'notANumber' : 'notADate');

  const entryFor = (value: Value | null): Entry<Value> => ({
    value,
    text: value === null ? '' : (converter().format(value) ?? ''),
  });
  const isUnreadable = entry !== undefined && entry.value === undefined;
  const problem = isUnreadable ? t(template, { example: entryFor(example).text }) : '';

  // oxlint-disable-next-line react/exhaustive-deps -- the entry is set once, from what was typed before hydration
  useLayoutEffect(() => {
    const typed = element.current?.value;
    if (!entry) setEntry(entryFor(typed ? revive(typed) : null));
    element.current?.setCustomValidity(problem);
  });

  function read(text: string): void {
    try {
      const value = converter().parse(text);
      setEntry({ text, value });
      setComplains(false);
      onValueChange?.(value);
    } catch (error) {
      if (!(error instanceof ConverterError)) throw error;
      setEntry({ text, value: undefined });
    }
  }

  function leave(): void {
    if (entry?.value === undefined) return setComplains(true);
    // Showing the value as it was understood lets the shopper see a misreading.
    const tidy = entryFor(entry.value);
    read(tidy.text);
  }

  return (
    <div className="Field">
      <label htmlFor={input.id ?? id}>{label}</label>
      <input
        className="field"
        id={id}
        {...input}
        {...(entry
          ? { type: 'text' }
          : { type: kind, step: kind === 'number' ? 'any' : undefined, name })}
        ref={element}
        inputMode={kind === 'number' ? 'decimal' : undefined}
        value={entry?.text ?? defaultValue ?? ''}
        aria-invalid={complains && isUnreadable}
        aria-describedby={`${id}-problem`}
        onChange={(event) => read(event.target.value)}
        onInvalid={() => setComplains(true)}
        onBlur={(event) => {
          leave();
          input.onBlur?.(event);
        }}
      />
      {entry && (
        <input type="hidden" name={name} value={entry.value ?? ''} disabled={input.disabled} />
      )}
      <p className="Field__problem" id={`${id}-problem`} role="alert">
        {complains && problem}
      </p>
    </div>
  );
}
