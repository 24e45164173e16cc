import { borderPresets } from 'limner/border';
import {
  Distort,
  DistortBorder,
  SvgBorder,
  useTween,
  WaveOverlay,
  type WaveOverlayHandle,
} from 'limner/react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { PRESETS, splitColors } from '../wave/settings.js';
import { Swatch } from '../wave/swatch.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

const WET = { scale: 7, baseFrequency: 0.03, steps: 5, animationInterval: 200 };

export function DistortScene({ reducedMotion }: SceneProps): ReactElement {
  return (
    <Distort className="scene-distort" defaultFilter={WET} seed={1} reducedMotion={reducedMotion}>
      <DistortBorder />
      Wet <em>ink</em>
    </Distort>
  );
}

const paint = { stroke: ['#f6c453', '#f0709a'], strokeWidth: 2.5, glow: 8 };
const FRAMES = [
  borderPresets.ticket({ ...paint, size: 14, radius: 12 }),
  borderPresets.notch({ ...paint, size: 34, radius: 6 }),
  borderPresets.speechBubble({ ...paint, size: 18, radius: 22 }),
  borderPresets.bevel({ ...paint, size: 20 }),
];

export function BorderScene({ isAlive, reducedMotion }: SceneProps): ReactElement {
  // Each whole number is a finished frame, and the way there draws it.
  const drawn = useTween(useBeat(isAlive, 5500), {
    duration: 1400,
    easing: 'ease-in-out',
    reducedMotion,
  });
  return (
    <SvgBorder
      className="scene-border"
      figures={inTurn(FRAMES, Math.ceil(drawn))}
      drawProgress={[drawn % 1 || 1]}
    >
      <small>Admit one</small>
      An evening of ink
    </SvgBorder>
  );
}

const SEAS = [PRESETS.Tide, PRESETS.Ember, PRESETS.Blossom];

export function WaveScene({ isAlive }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 5500);
  const [shown, setShown] = useState(0);
  const overlay = useRef<WaveOverlayHandle>(null);
  useEffect(() => {
    if (beat) void overlay.current?.wave?.transition(() => setShown(beat));
  }, [beat]);
  const [colors] = splitColors(inTurn(SEAS, beat));
  return (
    <>
      <Swatch
        settings={{ ...inTurn(SEAS, shown), from: 'bottom', numberPoints: 5, waveAmplitude: 36 }}
      />
      <WaveOverlay
        ref={overlay}
        colors={colors}
        delayPaths={0.14}
        seed={1}
        style={{ position: 'absolute', zIndex: 0 }}
      />
    </>
  );
}
