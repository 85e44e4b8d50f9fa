import { SLEEPER_MARK } from '../../store/handover.ts';

/** The nodes from a sleeper's mark to the end of its Suspense boundary. */
function nodesFrom(mark: Comment): ChildNode[] {
  const nodes: ChildNode[] = [];
  let depth = 0;
  for (let node: ChildNode | null = mark; node; node = node.nextSibling) {
    if (node instanceof Comment && node.data.startsWith('$')) depth++;
    if (node instanceof Comment && node.data === '/$' && depth-- === 0) break;
    nodes.push(node);
  }
  return nodes;
}

/** What the server rendered for each sleeping widget, by the widget's id. */
export function findServerHtml(container: Element): Map<string, ChildNode[]> {
  const found = new Map<string, ChildNode[]>();
  const comments = document.createTreeWalker(container, NodeFilter.SHOW_COMMENT);
  for (let node = comments.nextNode(); node; node = comments.nextNode()) {
    if (!(node instanceof Comment) || !node.data.startsWith(SLEEPER_MARK)) continue;
    const id = node.data.slice(SLEEPER_MARK.length, -1);
    found.set(id, [...(found.get(id) ?? []), ...nodesFrom(node)]);
  }
  return found;
}

/** Calls back when one of these nodes comes near the screen. With no element, their parent counts. */
export function whenNear(nodes: ChildNode[], callback: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      callback();
    },
    { rootMargin: '200px' },
  );
  const elements = nodes.filter((node) => node instanceof Element);
  for (const element of elements.length > 0 ? elements : [nodes[0]?.parentElement]) {
    if (element) observer.observe(element);
  }
}

/** Calls back for each picture that has failed to load, and for each that does so later. */
export function whenPictureFails(container: Element, callback: (picture: Node) => void): void {
  for (const picture of container.querySelectorAll('img')) {
    if (picture.complete && picture.currentSrc && !picture.naturalWidth) callback(picture);
  }
  const onError = ({ target }: Event) => target instanceof HTMLImageElement && callback(target);
  container.addEventListener('error', onError, true);
}
