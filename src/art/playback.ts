import { clamp } from '../core/clamp.js';
import { invalid } from '../core/errors.js';
import type { Store } from '../core/store.js';
import { SCOPE } from '../pipeline/define-effect.js';
import type { ArtState } from './art-state.js';

export interface PlaybackControls {
  /** Plays on from where it is, or again from the start if it has finished. */
  play(): void;
  pause(): void;
  /** Shows a progress from 0 to 1. If it is playing, it plays on from there. */
  seek(progress: number): void;
}

/**
 * These only say in the store what is wanted, so they work before the player has loaded. `onMove`
 * is called when the canvas may have to show something else, and told whether the progress was set.
 */
export function playbackControls(
  store: Store<ArtState>,
  onMove: (isSeek: boolean) => void,
): PlaybackControls {
  return {
    play() {
      const isOver = store.get().playback === 'finished';
      store.update({ playback: 'playing', ...(isOver && { progress: 0 }) });
      onMove(isOver);
    },
    pause() {
      if (store.get().playback !== 'finished') store.update({ playback: 'paused' });
    },
    seek(progress) {
      if (Number.isNaN(parseFloat(`${progress}`)))
        throw invalid(SCOPE, 'progress', 'a number from 0 to 1', progress, 'INVALID_ARGUMENT');
      const playback = store.get().playback === 'playing' ? 'playing' : 'paused';
      store.update({ playback, progress: clamp(+progress, 0, 1), isPending: true });
      onMove(true);
    },
  };
}
