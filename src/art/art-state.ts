import type { LimnerError } from '../core/errors.js';

export interface ArtState {
  status: 'empty' | 'loading' | 'ready' | 'error';
  error: LimnerError | undefined;
  /** True from a change of options, or a seek, until the canvas shows it. */
  isPending: boolean;
  /** Art that does not move is `finished` once it is painted. */
  playback: 'idle' | 'playing' | 'paused' | 'finished';
  /** How far through one play it is, from 0 to 1. */
  progress: number;
  /** The length of one play. It is 0 for art that does not move, and for a camera. */
  durationMs: number;
}
