import { type LookName, looks } from 'limner/art';
import { Art } from 'limner/react';
import type { CSSProperties, ReactElement } from 'react';
import { lookTitle } from '../../parts/messages.js';
import { samples } from '../../parts/samples.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

/** Looks of strokes take about as long to trace as a look is shown for, and would leave a dark gap. */
const NAMES = (Object.keys(looks) as LookName[]).filter((name) =>
  looks[name].steps.every(({ effect }) => effect !== 'strokes'),
);
const [coffee, cat] = samples;
const BANDS = 4;
const CELLS = 6;
/** How far apart in the list the looks of neighbouring bands are, as neighbours there are often alike. */
const STRIDE = Math.floor(NAMES.length / BANDS);
/** The band that starts on the first look, which is the default: the one with the cup. */
const FIRST_BAND = 1;

/** One photo, cut into bands that each show it in another look. One band changes at a time. */
export function LookBands({ isAlive }: Pick<SceneProps, 'isAlive'>): ReactElement {
  const beat = useBeat(isAlive, 1400);
  return (
    <div className="scene-looks">
      {Array.from({ length: BANDS }, (_, band) => {
        const start = ((band - FIRST_BAND + BANDS) % BANDS) * STRIDE;
        const look = inTurn(NAMES, start + (beat + band) / BANDS);
        return (
          <div key={band} style={{ '--band': band } as CSSProperties}>
            <Art src={coffee.src} alt="" look={look} />
            <span>{lookTitle(look)}</span>
          </div>
        );
      })}
    </div>
  );
}

/** One photo in several looks. One of them changes at a time, to a look that no other has. */
export function LooksScene({ isAlive }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 1400);
  const perCell = Math.floor(NAMES.length / CELLS);
  return (
    <div className="scene-look-grid">
      {Array.from({ length: CELLS }, (_, cell) => {
        const own = NAMES.slice(cell * perCell, (cell + 1) * perCell);
        return <Art key={cell} src={cat.src} alt="" look={inTurn(own, (beat + cell) / CELLS)} />;
      })}
    </div>
  );
}
