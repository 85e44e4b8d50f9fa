/**
 * The page's stylesheet holds those of its widgets. Vite would fetch each again with its widget's
 * code, and so upset their order, unless it finds a link to it. A disabled one costs no request.
 */
export function markHeldStyles(): void {
  const held = document.querySelector('link[data-holds]')?.getAttribute('data-holds');
  for (const href of held?.split(' ') ?? []) {
    const link = document.createElement('link');
    link.setAttribute('disabled', '');
    document.head.append(Object.assign(link, { rel: 'stylesheet', href }));
  }
}
