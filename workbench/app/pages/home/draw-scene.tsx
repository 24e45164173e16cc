import { Draw, toReact } from 'limner/react';
import { importSVG } from 'limner/svg';
import type { ReactElement } from 'react';
import { artworks } from '../draw/samples.js';
import type { SceneProps } from './tile.js';
import { useBeat } from './use-beat.js';

const lighthouse = toReact(importSVG(artworks[0].source));

export function DrawScene({ isAlive, reducedMotion }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 9000);
  return (
    <div className="scene-draw">
      <Draw
        key={beat}
        start="inViewport"
        type="stagger"
        duration={3500}
        staggerDelay={80}
        easing="easeInOut"
        reducedMotion={reducedMotion}
      >
        {lighthouse}
      </Draw>
    </div>
  );
}
