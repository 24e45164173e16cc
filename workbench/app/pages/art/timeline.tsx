import type { ArtController } from 'limner/art';
import { type ReactElement, useSyncExternalStore } from 'react';
import { TransportBar } from '../../parts/transport.js';

const seconds = (ms: number): string => (ms / 1000).toFixed(1);

/** Plays and scrubs art, if it has a length. */
export function Timeline({ controller }: { controller: ArtController }): ReactElement | null {
  const { playback, progress, durationMs } = useSyncExternalStore(
    controller.subscribe,
    controller.get,
  );
  if (!durationMs) return null;
  const caption = `${seconds(progress * durationMs)} of ${seconds(durationMs)} s`;
  return (
    <TransportBar
      isPlaying={playback === 'playing'}
      progress={progress}
      caption={caption}
      player={controller}
    />
  );
}
