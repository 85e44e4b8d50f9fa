import { useEffect, type ReactNode } from 'react';
import { Provider, useSelector } from 'react-redux';
import type { State } from '../store/state.ts';
import { RuntimeContext, StoreContext, type Runtime } from './contexts.ts';
import { Widget } from './widget.tsx';

interface AppProps {
  runtime: Runtime;
  /** Called in the browser, once the page has hydrated. */
  onHydrated?: () => void;
  /** The state that the server rendered. A lazily hydrated widget also hydrates with this. */
  serverState?: State;
}

/** The top of the tree, the same on the server and in the browser. */
export function App({ runtime, onHydrated, serverState }: AppProps): ReactNode {
  useEffect(() => onHydrated?.(), [onHydrated]);
  return (
    // A selector may build a fresh array each time; it costs a render and deserves no warning.
    <Provider store={runtime.store.redux} serverState={serverState} stabilityCheck="never">
      <RuntimeContext value={runtime}>
        <StoreContext value={runtime.store.api}>
          <CurrentPage />
        </StoreContext>
      </RuntimeContext>
    </Provider>
  );
}

function CurrentPage(): ReactNode {
  const root = useSelector((state: State) => state.pageRepository.page.root);
  return <Widget node={root} parentId={null} />;
}
