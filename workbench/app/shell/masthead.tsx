import { type MouseEvent, type ReactElement, useId } from 'react';
import { Icon } from '../parts/icon.js';
import { type Page, pages } from './pages.js';
import { SECTIONS } from './sections.js';
import { ThemeButton } from './theme-button.js';

function closeOnChoice({ currentTarget, target }: MouseEvent<HTMLElement>): void {
  if ((target as Element).closest('a')) currentTarget.togglePopover(false);
}

/** The features are a row where there is room, and otherwise the same element as a popover. */
export function Masthead({ current, path }: { current: Page; path: string }): ReactElement {
  const menu = useId();
  const linkTo = (id: string): object => ({
    href: `#/${id}`,
    'aria-current': id === current.id ? 'page' : undefined,
    // Following it would drop the settings from the address.
    onClick: (event: MouseEvent) =>
      id === path && !event.ctrlKey && !event.metaKey && event.preventDefault(),
  });

  return (
    <div className="masthead">
      <a className="wordmark" aria-label="Limner" {...linkTo('')}>
        <img src="/icon.svg" alt="" width="28" height="28" />
        <span>Limner</span>
      </a>
      <button className="button menu-button" popoverTarget={menu}>
        Features <Icon name="down" />
      </button>
      <nav id={menu} popover="auto" aria-label="Features" onClick={closeOnChoice}>
        {Object.entries(SECTIONS).map(([section, ids]) => (
          <div key={section} role="group" aria-label={section}>
            <span aria-hidden="true">{section}</span>
            {ids.map((id) => (
              <a key={id} {...linkTo(id)}>
                {pages.find((page) => page.id === id)?.title}
              </a>
            ))}
          </div>
        ))}
      </nav>
      <a className="button library-link" {...linkTo('library')}>
        <Icon name="library" /> Library
      </a>
      <ThemeButton />
    </div>
  );
}
