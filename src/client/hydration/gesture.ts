import { editEventOf, noteEdit } from './edits.ts';

/** A click, key press or other input on a widget that had not hydrated yet. */
export interface Gesture {
  target: Element;
  /** The target's ancestors, the nearest first. */
  path: EventTarget[];
  /** Replays it. False if a handler has prevented its default. */
  replay: (target: Element) => boolean | void;
  /** A key press may be followed by the click or the submit that the browser makes of it. */
  kind?: 'key' | 'effectOfKey';
  /** For a link, a form or a popover's button: has the browser carry it out, with no script. */
  doPlainly?: (target: Element) => unknown;
}

const FIELD =
  'input:not([type=submit], [type=button], [type=reset], [type=image]), textarea, select';

/** Takes what is needed to replay an event, and cancels what the replay would do a second time. */
export function toGesture(event: Event, target: Element): Gesture | undefined {
  const where = { target, path: event.composedPath().slice(1) };
  if (event.type === editEventOf(target) && target.matches(FIELD)) {
    return { ...where, replay: noteEdit(target) };
  }
  if (event instanceof KeyboardEvent) {
    const replay = (each: Element) => each.dispatchEvent(new KeyboardEvent(event.type, event));
    return { ...where, replay, kind: 'key' };
  }
  if (event instanceof SubmitEvent) {
    event.preventDefault();
    const replay = (form: Element) =>
      HTMLFormElement.prototype.requestSubmit.call(form, form === target ? event.submitter : null);
    return { ...where, replay, kind: 'effectOfKey', doPlainly: replay };
  }
  if (!(event instanceof MouseEvent)) return undefined;

  // A field answers a click by itself, and what comes of that is an edit.
  const control = target.closest(`a[href], button, input, label, ${FIELD}`);
  if (control?.matches(FIELD) || (control instanceof HTMLLabelElement && control.control)) {
    return undefined;
  }
  const isLink = control instanceof HTMLAnchorElement;
  // Only a real click may open a tab or save a file.
  if (
    isLink &&
    (control.matches('[target], [download]') || event.metaKey || event.ctrlKey || event.shiftKey)
  ) {
    return undefined;
  }
  event.preventDefault();
  const sends = control && Reflect.get(control, 'type') === 'submit' && control.closest('form');
  const replay = (each: Element) => each.dispatchEvent(new MouseEvent('click', event));
  const kind = event.detail === 0 ? 'effectOfKey' : undefined;
  if (isLink) return { ...where, replay, kind, doPlainly: () => location.assign(control.href) };
  return {
    ...where,
    replay,
    kind,
    doPlainly: sends || control?.hasAttribute('popovertarget') ? replay : undefined,
  };
}

const describe = (element: Element): string =>
  [
    element.textContent,
    ...['name', 'href', 'aria-label'].map((each) => element.getAttribute(each)),
  ].join();

/** A gesture's target. If its widget has been rendered afresh, the one element that is like it. */
export function targetOf({ target, path }: Gesture): Element | undefined {
  if (target.isConnected) return target;
  const scope = path.filter((each) => each instanceof Element).find((each) => each.isConnected);
  const twins = [...(scope?.querySelectorAll(target.localName) ?? [])].filter(
    (each) => describe(each) === describe(target),
  );
  return twins.length === 1 ? twins[0] : undefined;
}
