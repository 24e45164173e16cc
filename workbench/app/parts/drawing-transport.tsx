import type { Drawing, DrawingState } from 'limner/draw';
import type { HandwritingController } from 'limner/handwriting';
import { type ReactElement, useSyncExternalStore } from 'react';
import { TransportBar } from './transport.js';

const AT_REST: DrawingState = { status: 'idle', progress: 0 };
const NO_DRAWING = { subscribe: () => () => undefined, get: () => AT_REST };

/** Plays, pauses and scrubs a drawing or handwriting. */
export function DrawingTransport({
  drawing,
}: {
  drawing: Drawing | HandwritingController | null;
}): ReactElement {
  const { subscribe, get } = drawing ?? NO_DRAWING;
  const { status, progress } = useSyncExternalStore(subscribe, get);
  return (
    <TransportBar
      isPlaying={status === 'playing'}
      progress={progress}
      caption={`${Math.round(progress * 100)}%`}
      player={drawing}
    />
  );
}
