import { letterPresets } from 'limner/letters';
import { Clouds, Draw, LetterArt, RolledImage, toReact } from 'limner/react';
import { importSVG } from 'limner/svg';
import type { ReactElement } from 'react';
import { samples } from '../../parts/samples.js';
import { artworks } from '../draw/samples.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

const [coffee, cat] = samples;
/** Set larger and brighter than the presets, as the tile shows them small. */
const LOOKS = [
  { ...letterPresets.mosaic, fontScale: 1.5, luminanceFactor: 160, backgroundColor: '#2a0d06' },
  letterPresets.stitch,
  { ...letterPresets.gilded, fontScale: 1.45 },
  { ...letterPresets.neon, fontScale: 1.5 },
];
const BEATS_A_LOOK = 6;

export function LettersScene({ isAlive }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 900);
  return (
    <LetterArt
      src={coffee.src}
      alt=""
      {...inTurn(LOOKS, beat / BEATS_A_LOOK)}
      columns={68}
      scale={2}
      seed={beat}
    />
  );
}

const ROLLS = ['HueRotateFilter', 'SaturateFilter', 'BrightnessFilter'];
/** Far past the defaults, which are too slight to see in a tile. */
const BOLD = { HueRotateFilter: 170, SaturateFilter: 30 };

export function RollsScene({ reducedMotion }: SceneProps): ReactElement {
  return (
    <div className="scene-rolls">
      {[10, 20, 30, 40, 50, 60].map((seed) => (
        <RolledImage
          key={seed}
          src={cat.src}
          alt=""
          rolls={ROLLS}
          rollRandomConstMap={BOLD}
          delayTime={5}
          delayTimeConfusionPercentage={0.6}
          crossFade={0.8}
          seed={seed}
          reducedMotion={reducedMotion}
        />
      ))}
    </div>
  );
}

export function CloudsScene({ reducedMotion }: SceneProps): ReactElement {
  return (
    <Clouds
      sky="sunset"
      range={62}
      count={7}
      speed={1.5}
      seed={2}
      reducedMotion={reducedMotion}
      className="scene-clouds"
    />
  );
}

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
