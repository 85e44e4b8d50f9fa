import {
  Children,
  isValidElement,
  useId,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { t } from '../../plugin/strings.ts';
import { useOwnText } from '../../react/contexts.ts';
import { logicalKey } from '../direction.ts';
import { Arrow, Dots } from './controls.tsx';
import { Frame, type Variables } from './frame.tsx';
import { within } from './pages.ts';
import { usePaging, type Paging } from './use-paging.ts';
import './film-strip.css';

/** What the server takes a page to hold, when it decides which lazy items to render. */
const LIKELY_PER_PAGE = 4;

/** A strip's items, and how they are paged. */
export interface FilmStripProps {
  /** Its name for screen readers. */
  label: string;
  /** Each child is an item. */
  children: ReactNode;
  /** The least length of an item along the strip, by default `14rem`. Items grow to fill a page. */
  itemSize?: string;
  maxItemsPerPage?: number;
  orientation?: 'horizontal' | 'vertical';
  arrowPlacement?: 'adjacent' | 'overlay';
  /** By default `visible` for adjacent arrows, and `hover` for those that overlay. */
  arrowVisibility?: 'visible' | 'hover' | 'hidden';
  /** Shows a dot for each page. */
  dots?: boolean;
  /** Renders an item only once its page, or one beside it, has been shown. */
  lazy?: boolean;
  /** The index of an item. Its page shows at the start, and whenever this changes. */
  currentItem?: number;
  /** Called with the first item of the page that the shopper turns to. */
  onCurrentItemChange?: (index: number) => void;
  className?: string;
}

function turnByKey(event: KeyboardEvent<HTMLElement>, { page, total, goTo }: Paging): void {
  const { target, currentTarget } = event;
  const pages: Record<string, number> = {
    Back: page - 1,
    ArrowUp: page - 1,
    Forward: page + 1,
    ArrowDown: page + 1,
    Home: 0,
    End: total - 1,
  };
  const wanted = pages[logicalKey(event, currentTarget)];
  const isEditing = target instanceof Element && target.matches('input, select, :read-write');
  if (wanted === undefined || total < 2 || isEditing || event.defaultPrevented) return;
  event.preventDefault();
  goTo(wanted);
}

/** A row or column of items in pages that follow its size. It scrolls with JavaScript off. */
export function FilmStrip(props: FilmStripProps): ReactNode {
  const { currentItem = 0, maxItemsPerPage, arrowPlacement = 'adjacent', className = '' } = props;
  const { arrowVisibility = arrowPlacement === 'overlay' ? 'hover' : 'visible' } = props;
  const items = Children.toArray(props.children);
  const trackId = useId();

  const [place, setPlace] = useState({ asked: currentItem, item: currentItem });
  if (place.asked !== currentItem) setPlace({ asked: currentItem, item: currentItem });
  const current = within(place.item, items.length);
  const paging = usePaging(items.length, current, (item) => {
    setPlace({ asked: currentItem, item });
    props.onCurrentItemChange?.(item);
  });

  const { perPage, page, total, start } = paging;
  const status = t(useOwnText('pageOf'), { number: page + 1, total });
  const reach = props.lazy ? (perPage ?? (maxItemsPerPage || LIKELY_PER_PAGE)) : Infinity;
  const style: Variables = {
    '--strip-item-size': props.itemSize,
    '--strip-most': maxItemsPerPage || undefined,
    '--strip-count': items.length,
    '--strip-current': current,
  };

  return (
    <section
      className={`FilmStrip FilmStrip--${props.orientation ?? 'horizontal'} ${className}`}
      style={style}
      aria-label={props.label}
      data-arrows={`${arrowPlacement} ${arrowVisibility}`}
      data-pages={perPage && total}
      onKeyDown={(event) => turnByKey(event, paging)}
    >
      <div className="FilmStrip__window">
        <div
          {...paging.track}
          id={trackId}
          className="FilmStrip__track"
          role="group"
          aria-label={perPage ? status : props.label}
          tabIndex={0}
        >
          {items.map((item, index) => (
            <Frame
              key={isValidElement(item) ? item.key : index}
              {...{ index, start, perPage, reach }}
            >
              {item}
            </Frame>
          ))}
        </div>
      </div>
      <Arrow {...paging} to="previous" trackId={trackId} />
      <Arrow {...paging} to="next" trackId={trackId} />
      {props.dots && <Dots {...paging} />}
      {perPage && (
        <span className="visually-hidden" aria-live="polite">
          {status}
        </span>
      )}
    </section>
  );
}
