import { useEventListener } from 'limner/react';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { Masthead } from './masthead.js';
import { PageBoundary } from './page-boundary.js';
import { type Page, pages } from './pages.js';

const home: Page = {
  id: '',
  title: 'Home',
  Component: lazy(async () => ({ default: (await import('../pages/home/page.js')).HomePage })),
};

function pathInAddress(): string {
  return /^#\/([^?]*)/.exec(location.hash)?.[1] ?? '';
}

function focusHeading(): void {
  const heading = document.querySelector<HTMLElement>('main h1');
  heading?.setAttribute('tabindex', '-1');
  heading?.focus({ preventScroll: true });
}

/** Mounts with a page, once its code has come, and starts the reader at its top. */
function Arrival(): null {
  useEffect(() => {
    scrollTo(0, 0);
    focusHeading();
  }, []);
  return null;
}

export function Shell(): ReactElement {
  const [{ path, isFirst }, setRoute] = useState(() => ({
    path: pathInAddress(),
    isFirst: true,
  }));
  const current = pages.find(({ id, aliases }) => id === path || aliases?.includes(path)) ?? home;
  // At once, and before the page that is left hears of it, or it would read the next one's parameters.
  useEventListener(
    ['popstate', 'hashchange'],
    () => {
      const next = pathInAddress();
      if (next !== path) flushSync(() => setRoute({ path: next, isFirst: false }));
    },
    true,
  );
  useEffect(() => {
    document.title = `${current === home ? '' : `${current.title} · `}Limner Workbench`;
  }, [current]);

  return (
    <>
      <header>
        <a
          className="button skip-link"
          href={`#/${current.id}`}
          // The address is the route, so it cannot also name a place in the page.
          onClick={(event) => {
            event.preventDefault();
            focusHeading();
          }}
        >
          Skip to the content
        </a>
        <Masthead current={current} path={path} />
      </header>
      <PageBoundary key={current.id}>
        <Suspense>
          <current.Component path={path} />
          {!isFirst && <Arrival key={path} />}
        </Suspense>
      </PageBoundary>
    </>
  );
}
