import { Pagination, ProgressBar, ProgressRing } from 'limner/react';
import { createSearch } from 'limner/select';
import 'limner/styles.css';
import type { ReactElement } from 'react';
import { Icon } from '../../parts/icon.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

const SUNSET = ['#f6b756', '#e4572e', '#c9519a'];

export function ProgressScene({ isAlive }: SceneProps): ReactElement {
  const value = inTurn([68, 81, 93, 100, 12, 27, 41, 55], useBeat(isAlive, 2400));
  return (
    <div className="scene-progress">
      <ProgressRing value={value} variant="neumorphic" gradient={SUNSET} />
      <div>
        <ProgressBar value={value} gradient={SUNSET} />
        <ProgressBar value={value} segments={6} color="#3f8f7c" />
        <ProgressBar value={value} size="sm" color="#4c6fb4" />
      </div>
    </div>
  );
}

const CITIES =
  'São Paulo,São Luís,São Tomé,Santa Fe,Santa Cruz,Santa Marta,Porto,Portland,Port Louis,Newark,New York,New Delhi';
const search = createSearch(CITIES.split(',').map((label) => ({ value: label, label })));
const PAUSE = 7;
/** Each word as it grows, and then rests. */
const TYPING = ['sao', 'prot', 'snata', 'new'].flatMap((word) =>
  Array.from({ length: word.length + PAUSE }, (_, at) => word.slice(0, at + 1)),
);

/** The real search, in markup of its own: a Select's popup would lie over the whole page. */
export function SelectScene({ isAlive }: SceneProps): ReactElement {
  const text = inTurn(TYPING, useBeat(isAlive, 280) + 2);
  return (
    <div className="scene-select">
      <p>
        <Icon name="search" /> <span>{text}</span>
      </p>
      <ul>
        {search
          .find(text)
          .slice(0, 3)
          .map(({ label }) => (
            <li key={label}>{label}</li>
          ))}
      </ul>
    </div>
  );
}

const ENDS = { firstPage: { show: true }, lastPage: { show: true }, pages: { count: 1 } };
const PAGES = 12;

export function PaginationScene({ isAlive }: SceneProps): ReactElement {
  const page = ((useBeat(isAlive, 2400) + 4) % PAGES) + 1;
  return (
    <div className="scene-pagination">
      <ol>
        {Array.from({ length: PAGES }, (_, at) => {
          // Round a ring, so that the last card has the first beside it.
          const place = ((at + 1 - page + PAGES * 1.5) % PAGES) - PAGES / 2;
          const style = {
            background: `oklch(0.74 0.12 ${at * 30 - 70})`,
            transform: `translateX(${place * 62}%) rotate(${place * 7}deg) scale(${1 - Math.abs(place) * 0.12})`,
            zIndex: PAGES - Math.abs(place),
            opacity: Math.abs(place) > 2 ? 0 : 1,
          };
          return (
            <li key={at} style={style}>
              {at + 1}
            </li>
          );
        })}
      </ol>
      <Pagination totalPages={PAGES} currentPage={page} position="center" options={ENDS} />
    </div>
  );
}
