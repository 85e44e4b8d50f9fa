/** Makes an edit again, on the field itself or on the one that has taken its place. */
export type Redo = (field: Element) => void;

type Tickable = HTMLInputElement & { type: 'checkbox' | 'radio' };

const isTickable = (element: Element): element is Tickable =>
  element instanceof HTMLInputElement && ['checkbox', 'radio'].includes(element.type);

const isTypable = (element: Element): element is HTMLInputElement | HTMLTextAreaElement =>
  (element instanceof HTMLInputElement && !['checkbox', 'radio', 'file'].includes(element.type)) ||
  element instanceof HTMLTextAreaElement;

const fire = (field: Element, type: string): boolean =>
  field.dispatchEvent(new Event(type, { bubbles: true }));

/** The event from which React makes a field's `onChange`. */
export function editEventOf(element: Element): string | undefined {
  if (isTickable(element)) return 'click';
  if (isTypable(element)) return 'input';
  return element.matches('select, input') ? 'change' : undefined;
}

/** Records a field's value now: hydration may reset it before React sees the change. */
export function noteEdit(edited: Element): Redo {
  if (isTickable(edited)) {
    const { checked } = edited;
    return (field) => {
      if (!isTickable(field)) return;
      field.checked = !checked;
      field.click();
    };
  }
  if (isTypable(edited)) {
    const { value, selectionStart, selectionEnd } = edited;
    return (field) => {
      if (!isTypable(field)) return;
      // React ignores a value that it has seen. It sees the first of these, and not the second.
      field.value = value ? '' : field.defaultValue;
      Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
      if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
      fire(field, 'input');
    };
  }
  const chosen = [...edited.querySelectorAll('option')].map(({ selected }) => selected);
  return (field) => {
    field.querySelectorAll('option').forEach((option, index) => {
      option.selected = chosen[index] ?? false;
    });
    fire(field, 'change');
  };
}

function isEdited(field: Element): boolean {
  if (isTickable(field)) {
    return field.checked !== field.defaultChecked && (field.checked || field.type === 'checkbox');
  }
  if (field instanceof HTMLSelectElement) {
    const options = [...field.options];
    const showsFirst = !field.multiple && !options.some((each) => each.defaultSelected);
    const first = showsFirst && options.find(({ disabled }) => !disabled);
    return options.some((each) => each.selected !== (each.defaultSelected || each === first));
  }
  // These two have a value of their own when they are given none.
  if (field.matches(':is([type=range], [type=color]):not([value])')) return false;
  return isTypable(field) && field.value !== field.defaultValue;
}

/** The fields that the shopper changed before any script ran. */
export function findEdited(container: Element): Element[] {
  // On such a load a browser fills the fields in by itself, as they were left.
  const isRestored = performance
    .getEntriesByType('navigation')
    .some((entry) => 'type' in entry && entry.type !== 'navigate');
  return isRestored
    ? []
    : [...container.querySelectorAll('input, textarea, select')].filter(isEdited);
}
