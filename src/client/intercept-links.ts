import type { Navigate } from '../react/contexts.ts';

/** The link that an event is on, if following it would be a navigation within the shop. */
export function linkOf({ target }: Event): HTMLAnchorElement | undefined {
  const link = target instanceof Element ? target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || link.origin !== location.origin) return undefined;
  if (link.matches('[download], [data-reload], [target]:not([target="_self"])')) return undefined;
  return isToThisPage(link) && link.href.includes('#') ? undefined : link;
}

export function isToThisPage({ pathname, search }: HTMLAnchorElement): boolean {
  return pathname === location.pathname && search === location.search;
}

/** Turns plain clicks on links within the shop into navigations. The rest are the browser's. */
export function interceptLinks(navigate: Navigate): void {
  document.addEventListener('click', (event) => {
    const { button, metaKey, ctrlKey, shiftKey, altKey } = event;
    if (event.defaultPrevented || button !== 0 || metaKey || ctrlKey || shiftKey || altKey) return;
    const link = linkOf(event);
    if (!link) return;

    event.preventDefault();
    const { dataset } = link;
    void navigate(link.href, {
      replace: 'replace' in dataset,
      keepScroll: 'keepScroll' in dataset,
    });
  });
}
