import { connect, Link, Styled, type Collection, type WidgetProps } from 'awning';
import { fetchCollections } from 'awning/plugins/fetchers';
import { useEffect, useRef } from 'react';
import type meta from './meta';
import { getMenu, type Menu } from './selectors';
import css from './styles.css';

export const fetchers = [fetchCollections];

// The drawer and the "More" panel are popovers, so both work with JavaScript off.
function CollectionMenu(props: WidgetProps<typeof meta> & Menu) {
  const { id, collections, page, limit, allHref, labelAll, labelMenu, labelMore, labelClose } =
    props;
  const drawer = useRef<HTMLElement>(null);
  const more = useRef<HTMLUListElement>(null);
  const shown = useRef(page);

  useEffect(() => {
    // The drawer may have been opened before this code arrived.
    if (shown.current === page) return;
    shown.current = page;
    for (const popover of [more.current, drawer.current]) popover?.togglePopover?.(false);
  }, [page]);

  const item = ({ route, displayName }: Pick<Collection, 'route' | 'displayName'>) => (
    <li key={route}>
      <Link href={route} aria-current={route === page.path ? 'page' : undefined}>
        {displayName}
      </Link>
    </li>
  );
  const rest = collections.slice(limit).toSorted((a, b) => (a.id < b.id ? -1 : 1));

  return (
    <Styled id="CollectionMenu" css={css}>
      <button
        className="CollectionMenu__open icon-button"
        popoverTarget={id}
        aria-label={labelMenu}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M3 7h18M3 12h18M3 17h18" />
        </svg>
      </button>
      <nav className="CollectionMenu" id={id} ref={drawer} popover="auto" aria-label={labelMenu}>
        <button
          className="CollectionMenu__close icon-button"
          popoverTarget={id}
          aria-label={labelClose}
        >
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="m5 5 14 14M19 5 5 19" />
          </svg>
        </button>
        <ul className="CollectionMenu__list">
          {allHref && item({ route: allHref, displayName: labelAll })}
          {collections.slice(0, limit).map(item)}
          {rest.length > 0 && (
            <li>
              <button className="CollectionMenu__more" popoverTarget={`${id}-more`}>
                {labelMore}
              </button>
              <ul className="CollectionMenu__panel" id={`${id}-more`} ref={more} popover="auto">
                {rest.map(item)}
              </ul>
            </li>
          )}
        </ul>
      </nav>
    </Styled>
  );
}

export default connect(getMenu)(CollectionMenu);
