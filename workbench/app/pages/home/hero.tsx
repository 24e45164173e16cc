import type { SkyColors } from 'limner/clouds';
import { Clouds, Distort, Draw, toReact } from 'limner/react';
import { type ReactElement, useRef } from 'react';
import { Icon } from '../../parts/icon.js';
import { useTheme } from '../../parts/use-theme.js';
import { BALLOONS } from './balloon.js';
import './hero.css';
import { LookBands } from './looks-scene.js';
import { useSeen } from './use-beat.js';

/** Pale by day and deep by night, so that the words can be read over any cloud. The sky itself is in the stylesheet. */
const MORNING: SkyColors = { background: [], clouds: ['#fffdf6', '#fff0dc', '#f6cdb9', '#d9b7c0'] };
const NIGHT: SkyColors = { background: [], clouds: ['#6b6692', '#4a4a78', '#33335c', '#222244'] };
const WOBBLE = { scale: 4.5, baseFrequency: 0.03, numOctaves: 2, steps: 4, animationInterval: 260 };

interface HeroProps {
  isStill: boolean;
  /** Absent when the system asks for no motion, as there is then none to pause. */
  onToggle?: () => void;
}

export function Hero({ isStill, onToggle }: HeroProps): ReactElement {
  const [isDark] = useTheme();
  const hero = useRef<HTMLElement>(null);
  const isSeen = useSeen(hero);
  const reducedMotion = isStill ? 'always' : 'user';

  return (
    <header className="hero" ref={hero} data-alive={(isSeen && !isStill) || undefined}>
      <Clouds
        className="hero-sky"
        sky={isDark ? NIGHT : MORNING}
        count={8}
        range={44}
        speed={0.3}
        seed={2}
        reducedMotion={reducedMotion}
      />
      <div className="hero-words">
        <h1>
          Hand-made,{' '}
          <Distort as="em" defaultFilter={WOBBLE} seed={1} reducedMotion={reducedMotion}>
            living
          </Distort>{' '}
          visuals for the web.
        </h1>
        <p>Turn any photo into art. Tune it by eye, and ship it live or from your build.</p>
        <div className="row">
          <a className="button primary" href="#/art">
            Start with a photo <Icon name="arrow" />
          </a>
          <a className="button" href="#/library">
            Open your library
          </a>
        </div>
      </div>
      <div className="hero-flight" aria-hidden="true">
        <figure className="hero-art">
          <LookBands isAlive={isSeen && !isStill} />
        </figure>
        {Object.entries(BALLOONS).map(([place, figure]) => (
          <div key={place} data-place={place}>
            <Draw
              type="stagger"
              staggerDelay={90}
              duration={2600}
              easing="easeInOut"
              reducedMotion={reducedMotion}
            >
              {toReact(figure)}
            </Draw>
          </div>
        ))}
      </div>
      <svg
        className="hero-hills"
        viewBox="0 0 1440 120"
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path d="M0 58C160 14 330 22 520 56s350 10 520-26 290-20 400 12v79H0z" />
        <path d="M0 72c220 30 380-24 600-12s360 44 560 14 220-22 280-14v61H0z" />
        <path d="M0 96c200-22 420 14 680 8s500-34 760-6v23H0z" />
      </svg>
      {onToggle && (
        <button
          className="button hero-pause"
          aria-label={isStill ? 'Play the animations' : 'Pause the animations'}
          onClick={onToggle}
        >
          <Icon name={isStill ? 'play' : 'pause'} />
        </button>
      )}
    </header>
  );
}
