import { createContext, useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Provider } from 'react-redux';
import { RuntimeContext, StoreContext, useRequired, type Runtime } from '../react/contexts.ts';
import { Widget } from '../react/widget.tsx';
import { slotOf, type Placement } from './placement.ts';

const PlacementContext = createContext<Placement | null>(null);

function useRevision(placement: Placement): void {
  const subscribe = useCallback(
    (listener: () => void) => {
      placement.listeners.add(listener);
      return () => void placement.listeners.delete(listener);
    },
    [placement],
  );
  useSyncExternalStore(subscribe, () => placement.revision);
}

/** Draws a widget in its own element's shadow root, with the contexts of the elements around it. */
function PlacedWidget({ placement }: { placement: Placement }): ReactNode {
  useRevision(placement);
  const { node, box } = placement;
  return createPortal(
    <PlacementContext value={placement}>
      {node && <Widget node={node} parentId={null} />}
    </PlacementContext>,
    box,
  );
}

/** Fills a region with the host page's own children, and renders the elements among them. */
export function Slot({ name }: { name?: string }): ReactNode {
  const placement = useRequired(PlacementContext);
  useRevision(placement);
  const members = [...placement.members].filter((member) => slotOf(member) === name);
  return (
    <>
      <slot name={name || undefined} />
      {members.map((member) => (
        <PlacedWidget key={member.id} placement={member} />
      ))}
    </>
  );
}

/** The top of the tree of an outermost element. */
export function ElementApp(props: { runtime: Runtime; placement: Placement }): ReactNode {
  const { runtime, placement } = props;
  return (
    <Provider store={runtime.store.redux} stabilityCheck="never">
      <RuntimeContext value={runtime}>
        <StoreContext value={runtime.store.api}>
          <PlacedWidget placement={placement} />
        </StoreContext>
      </RuntimeContext>
    </Provider>
  );
}
