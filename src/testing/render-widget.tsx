import { render, type RenderResult } from '@testing-library/react';
import { toLocation } from '../layout/page.ts';
import type { Navigate } from '../react/contexts.ts';
import { runFetchers } from '../store/run-fetchers.ts';
import { openTestStore, throwFirst, type TestStore } from './create-test-store.ts';
import type { WidgetTestOptions, WidgetUnderTest } from './options.ts';
import { placeWidget } from './place-widget.ts';
import { TestApp } from './test-app.tsx';

/** What Testing Library's `render` returns, and the store behind it. */
export interface RenderedWidget extends RenderResult, TestStore {
  /** Where links, forms, `useNavigate` and fetchers have led. */
  navigations: string[];
}

/** Runs a widget's fetchers and renders it. It rejects if either fails. */
export async function renderWidget(
  widget: WidgetUnderTest,
  options: WidgetTestOptions = {},
): Promise<RenderedWidget> {
  const { state, loaders } = await placeWidget(widget, options);
  const { app, ...testStore } = await openTestStore(loaders, state, options);
  const { components } = loaders;
  const { page } = state.pageRepository;

  const { redirect } = await runFetchers(page, {
    store: app,
    components,
    scopes: ['public', 'shopper'],
  });
  throwFirst(testStore.errors);

  const navigations = redirect ? [redirect] : [];
  const navigate: Navigate = async (href) => {
    navigations.push(href);
    const moved = toLocation(new URL(href, `http://localhost${page.url}`), '');
    if (moved.path === page.path) app.showPage({ page: { ...page, ...moved }, failedWidgets: [] });
  };
  const runtime = { store: app, components, navigate, formatted: {} };
  const rendered = render(<TestApp runtime={runtime} context={options.context} />, {
    onCaughtError: () => {},
  });
  throwFirst(testStore.errors);
  return { ...rendered, ...testStore, navigations };
}
