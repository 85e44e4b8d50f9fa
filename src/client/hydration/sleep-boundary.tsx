import { Suspense, use, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { StoreContext } from '../../react/contexts.ts';
import type { SleepingWidget } from './sleeping-widget.ts';

interface Props {
  widget: SleepingWidget;
  render: () => ReactNode;
}

/** Holds a widget back until it is woken. React keeps the server's HTML in place meanwhile. */
export function SleepBoundary({ widget, render }: Props): ReactNode {
  return (
    <StoreContext value={widget.api}>
      <Suspense fallback={<StandIn widget={widget} />}>
        <OnceLoaded widget={widget} render={render} />
      </Suspense>
    </StoreContext>
  );
}

function OnceLoaded({ widget, render }: Props): ReactNode {
  use(widget.code);
  // The widget's own effects, and so its listeners, come before this one.
  useEffect(() => widget.onHydrated(), [widget]);
  // `useId` counts siblings, and the server had a mark on either side.
  return (
    <>
      {null}
      {render()}
      {null}
    </>
  );
}

/**
 * When a context changes above a sleeping widget, React drops the server's HTML and renders this.
 * It puts that HTML back for the moment that the code takes to come, so that nothing jumps.
 */
function StandIn({ widget }: Pick<Props, 'widget'>): ReactNode {
  const place = useRef<HTMLTemplateElement>(null);
  useLayoutEffect(() => {
    if (widget.status === 'awake') return undefined;
    place.current?.before(...widget.html);
    void widget.refresh();
    return () => widget.html.forEach((node) => node.remove());
  }, [widget]);
  return <template ref={place} />;
}
