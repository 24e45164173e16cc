import { type LookName, looks } from 'limner/art';
import { Art } from 'limner/react';
import type { CSSProperties, ReactElement } from 'react';
import { capitalised } from '../../parts/messages.js';
import { samples } from '../../parts/samples.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

const NAMES = Object.keys(looks) as LookName[];
const BANDS = 4;
/** How far apart in the list the looks of neighbouring bands are, as neighbours there are often alike. */
const STRIDE = 3;

/** One photo, cut into bands that each show it in another look. One band changes at a time. */
export function LooksScene({ isAlive }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 1400);
  return (
    <div className="scene-looks">
      {Array.from({ length: BANDS }, (_, band) => {
        const look = inTurn(NAMES, (BANDS - 1 - band) * STRIDE + (beat + band) / BANDS);
        return (
          <div key={band} style={{ '--band': band } as CSSProperties}>
            <Art src={samples[0].src} alt="" look={look} />
            <span>{capitalised(look.replaceAll('-', ' '))}</span>
          </div>
        );
      })}
    </div>
  );
}
