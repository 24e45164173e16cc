import { useMediaQuery, useToggle } from 'limner/react';
import type { ReactElement } from 'react';
import { Icon } from '../../parts/icon.js';
import { type SectionName, SECTIONS } from '../../shell/sections.js';
import { FEATURES, SECTION_LINES } from './features.js';
import { Hero } from './hero.js';
import './home.css';
import './scenes.css';
import { Tile } from './tile.js';

function Shipping(): ReactElement {
  return (
    <section className="home-shipping">
      <div>
        <h2>
          Tune it once. <em>Ship no script.</em>
        </h2>
        <a className="button" href="#/library">
          Go to the library <Icon name="arrow" />
        </a>
      </div>
      <ol>
        <li>
          <p>Save a picture as a recipe, in your repository.</p>
          <code>hero.limner.json</code>
        </li>
        <li>
          <p>Every build renders it again, at each width.</p>
          <code>npx limner build -o public/art</code>
        </li>
        <li>
          <p>Or let Vite do that, and import it.</p>
          <code>import hero from './hero.limner.json'</code>
        </li>
      </ol>
    </section>
  );
}

export function HomePage(): ReactElement {
  const prefersStill = useMediaQuery('(prefers-reduced-motion: reduce)');
  const [isPaused, togglePaused] = useToggle();
  const isStill = prefersStill || isPaused;

  return (
    <main className="home" data-still={isStill || undefined}>
      <Hero isStill={isStill} onToggle={prefersStill ? undefined : togglePaused} />
      {(Object.keys(SECTIONS) as SectionName[]).map((section) => (
        <section key={section} className="home-section" data-section={section}>
          <header>
            <h2>{section}</h2>
            <p>{SECTION_LINES[section]}</p>
          </header>
          <ul>
            {SECTIONS[section].map((id) => (
              <Tile key={id} id={id} {...FEATURES[id]} isStill={isStill} />
            ))}
          </ul>
        </section>
      ))}
      <Shipping />
    </main>
  );
}
