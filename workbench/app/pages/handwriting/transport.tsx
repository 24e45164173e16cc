import type { HandwritingController } from 'limner/handwriting';
import { type ReactElement, useSyncExternalStore } from 'react';
import { TransportBar } from '../../parts/transport.js';

const subscribeToNothing = (): (() => void) => () => undefined;

/** Plays, pauses and scrubs the writing. */
export function Transport({
  controller,
}: {
  controller: HandwritingController | null;
}): ReactElement {
  const state = useSyncExternalStore(controller?.subscribe ?? subscribeToNothing, () =>
    controller?.get(),
  );
  const progress = state?.progress ?? 0;
  return (
    <TransportBar
      isPlaying={state?.status === 'playing'}
      progress={progress}
      caption={`${Math.round(progress * 100)}%`}
      player={controller}
    />
  );
}
