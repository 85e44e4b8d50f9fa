import { findEdited, noteEdit } from './edits.ts';
import { targetOf, toGesture, type Gesture } from './gesture.ts';
import type { SleepingWidget } from './sleeping-widget.ts';

/** These tell that a gesture is coming, in time to fetch the code for it. */
const APPROACHES = ['pointerover', 'pointerdown', 'focusin'];
const GESTURES = ['click', 'submit', 'keydown', 'input', 'change'];

/** After this long, a link, a form or a popover is left to the browser, as with JavaScript off. */
const PATIENCE_MS = 3000;

interface Options {
  container: Element;
  /** Whether the page itself has yet to hydrate. */
  isHydrating: () => boolean;
  sleepersAround: (node: Node) => SleepingWidget[];
}

/**
 * Holds user input on HTML that has not hydrated. Call the returned function whenever some has: it
 * replays, in order, the events that can now be handled.
 */
export function holdGestures({ container, isHydrating, sleepersAround }: Options): () => void {
  let held: Gesture[] = [];
  let isReplaying = false;

  const wakeable = (target: Element): SleepingWidget[] =>
    sleepersAround(target).filter(({ until, status }) =>
      until === 'never' ? status === 'loaded' : status !== 'stranded',
    );
  const mustWait = (target: Element): boolean => isHydrating() || wakeable(target).length > 0;

  function hold(gesture: Gesture): void {
    held.push(gesture);
    for (const { wake } of wakeable(gesture.target)) void wake();
    if (gesture.doPlainly) setTimeout(() => giveUp(gesture), PATIENCE_MS);
  }

  function giveUp(gesture: Gesture): void {
    if (!held.includes(gesture)) return;
    // An impatient second click must not send the form again, or close what the first opens.
    held = held.filter(({ doPlainly }) => !doPlainly);
    const target = targetOf(gesture);
    isReplaying = true;
    if (target) gesture.doPlainly?.(target);
    isReplaying = false;
  }

  async function replayDue(): Promise<void> {
    const due = held.filter(({ target }) => !mustWait(target));
    held = held.filter((gesture) => !due.includes(gesture));
    let isKeyHandled = false;
    for (const gesture of due) {
      // React renders what one gesture did before the next is made.
      await Promise.resolve();
      const target = targetOf(gesture);
      const isMoot: boolean = isKeyHandled && gesture.kind === 'effectOfKey';
      isReplaying = true;
      const isPrevented: boolean = !isMoot && !!target && gesture.replay(target) === false;
      isReplaying = false;
      isKeyHandled = gesture.kind === 'key' && isPrevented;
    }
  }

  function onEvent(event: Event): void {
    const { target, type } = event;
    if (!(target instanceof Element) || !container.contains(target)) return;
    if (APPROACHES.includes(type)) return wakeable(target).forEach(({ wake }) => void wake());

    const gesture = !isReplaying && mustWait(target) && toGesture(event, target);
    if (gesture) {
      event.stopImmediatePropagation();
      hold(gesture);
    } else if (sleepersAround(target).length > 0) {
      // React stops an event in HTML that it has not hydrated, but link clicks must reach the
      // document.
      event.stopPropagation = () => {};
    }
  }

  for (const type of [...APPROACHES, ...GESTURES]) addEventListener(type, onEvent, true);
  for (const target of findEdited(container)) {
    hold({ target, path: [container], replay: noteEdit(target) });
  }
  return () => void replayDue();
}
