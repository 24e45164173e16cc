import { Handwriting } from 'limner/react';
import type { ReactElement } from 'react';
import { SAMPLE_FONTS, useFont } from '../handwriting/fonts.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

const LINES = ['Wish you were here', 'Many happy returns', 'Thank you for coming'];

export function HandwritingScene({ isAlive, reducedMotion }: SceneProps): ReactElement {
  const beat = useBeat(isAlive, 6500);
  const { family } = useFont(SAMPLE_FONTS.script);
  return (
    <div className="scene-handwriting" style={{ fontFamily: family }}>
      {family && (
        <Handwriting start="inViewport" reducedMotion={reducedMotion}>
          {inTurn(LINES, beat)}
        </Handwriting>
      )}
    </div>
  );
}
