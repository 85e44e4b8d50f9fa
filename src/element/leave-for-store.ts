import type { ClientRepository } from '../store/state.ts';
import { findCartToken } from './cart-token.ts';
import { CARRY_ROUTE } from './protocol.ts';
import { IS_AT_HOME, STORE } from './store-address.ts';
import { contextQuery } from './store-transport.ts';

/** Longer than a browser needs to take over a form's navigation. */
const FRAME_LIFETIME_MS = 30_000;

/** Goes to a page of the store with the cart. False when there is none to take, or it is no such page. */
export function carryCartTo(url: URL, client: ClientRepository, inNewTab = false): boolean {
  const cart = findCartToken();
  if (!cart || IS_AT_HOME || url.origin !== STORE) return false;

  // The store must see which origin posts. The page's referrer policy may hide that, so the form
  // is posted from a blank frame, which has the page's origin and a policy of its own.
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  document.body.append(frame);
  setTimeout(() => frame.remove(), FRAME_LIFETIME_MS);
  const blank = frame.contentDocument ?? document;
  const create = <Tag extends 'meta' | 'form' | 'input'>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
  ): HTMLElementTagNameMap[Tag] => Object.assign(blank.createElement(tag), properties);

  const form = create('form', {
    method: 'post',
    action: `${STORE}${CARRY_ROUTE}?${new URLSearchParams(contextQuery(client))}`,
    target: inNewTab ? '_blank' : '_top',
  });
  const fields = Object.entries({ cart, to: url.pathname + url.search + url.hash });
  form.append(...fields.map(([name, value]) => create('input', { type: 'hidden', name, value })));
  blank.head.append(create('meta', { name: 'referrer', content: 'strict-origin' }));
  blank.body.append(form);
  form.submit();
  return true;
}

/** Has the links in an element take the cart along to the store. */
export function carryCartByLinks(
  host: HTMLElement,
  client: ClientRepository,
  signal: AbortSignal,
): void {
  function follow(event: MouseEvent): void {
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    if (event.defaultPrevented || event.button > 1 || event.altKey) return;
    if (!link?.href || link.hasAttribute('download')) return;
    const { button, ctrlKey, metaKey, shiftKey } = event;
    const inNewTab = button === 1 || ctrlKey || metaKey || shiftKey || link.target === '_blank';
    if (carryCartTo(new URL(link.href), client, inNewTab)) event.preventDefault();
  }
  host.addEventListener('click', follow, { signal });
  host.addEventListener('auxclick', follow, { signal });
}
