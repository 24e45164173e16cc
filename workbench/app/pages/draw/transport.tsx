import type { Drawing, DrawingState } from 'limner/draw';
import { type CSSProperties, type ReactElement, useSyncExternalStore } from 'react';
import { Icon } from '../../parts/icon.js';

const AT_REST: DrawingState = { status: 'idle', progress: 0 };
const NO_DRAWING = { subscribe: () => () => undefined, get: () => AT_REST };

/** Plays, pauses and scrubs a drawing. */
export function Transport({ drawing }: { drawing: Drawing | null }): ReactElement {
  const { subscribe, get } = drawing ?? NO_DRAWING;
  const { status, progress } = useSyncExternalStore(subscribe, get);
  const isPlaying = status === 'playing';
  return (
    <div className="transport">
      <button
        className="button"
        aria-label={isPlaying ? 'Pause' : 'Play'}
        onClick={() => (isPlaying ? drawing?.pause() : drawing?.play())}
      >
        <Icon name={isPlaying ? 'pause' : 'play'} />
      </button>
      <input
        type="range"
        aria-label="Progress"
        min={0}
        max={1}
        step={0.002}
        value={progress}
        style={{ '--filled': `${progress * 100}%` } as CSSProperties}
        onChange={({ target }) => drawing?.pause().seek(target.valueAsNumber)}
      />
      <span className="caption" aria-hidden="true">
        {Math.round(progress * 100)}%
      </span>
    </div>
  );
}
