import type { CSSProperties, ReactElement } from 'react';
import { Icon } from './icon.js';

interface TransportProps {
  isPlaying: boolean;
  /** From 0 to 1. */
  progress: number;
  /** The progress in words. */
  caption: string;
  player: { play(): unknown; pause(): unknown; seek(progress: number): unknown } | null | undefined;
}

/** Plays, pauses and scrubs. */
export function TransportBar({
  isPlaying,
  progress,
  caption,
  player,
}: TransportProps): ReactElement {
  return (
    <div className="transport">
      <button
        className="button"
        aria-label={isPlaying ? 'Pause' : 'Play'}
        onClick={() => (isPlaying ? player?.pause() : player?.play())}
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
        onChange={({ target }) => {
          player?.pause();
          player?.seek(target.valueAsNumber);
        }}
      />
      <span className="caption" aria-hidden="true">
        {caption}
      </span>
    </div>
  );
}
