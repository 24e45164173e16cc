import { type ReactElement, Suspense, useEffect, useSyncExternalStore } from 'react';
import { pages } from './pages.js';
import { ThemeButton } from './theme-button.js';

function subscribeToHash(listener: () => void): () => void {
  // `popstate` comes first, so the page that is left never reads the next one's parameters.
  const events = ['popstate', 'hashchange'];
  for (const event of events) addEventListener(event, listener);
  return () => events.forEach((event) => removeEventListener(event, listener));
}

export function Shell(): ReactElement {
  const hash = useSyncExternalStore(subscribeToHash, () => location.hash.split('?')[0]);
  const current = pages.find(({ id }) => hash === `#/${id}`) ?? pages[0];
  useEffect(() => {
    document.title = `${current.title} · Limner Workbench`;
    document
      .querySelector('.masthead [aria-current]')
      ?.scrollIntoView({ inline: 'center', block: 'nearest' });
  }, [current]);

  return (
    <>
      <header className="masthead">
        <a className="wordmark" href="#/">
          <img src="/icon.svg" alt="" width="28" height="28" />
          Limner
        </a>
        <nav aria-label="Features">
          {pages.map(({ id, title }) => (
            <a key={id} href={`#/${id}`} aria-current={id === current.id ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <Suspense>
        <current.Component />
      </Suspense>
    </>
  );
}
