import { useEffect, useState } from 'react';
import { fetchPicture } from '../../folder/use-folder-picture.js';
import { messageOf } from '../../parts/messages.js';
import type { Sample } from '../../parts/samples.js';
import { openArtwork } from './open-artwork.js';
import type { Artwork } from './samples.js';

interface Outcome {
  artwork?: Artwork;
  problem?: string;
}

/** Loads an SVG from the folder. Gives neither artwork nor problem while it is on its way. */
export function useStoredArtwork(picture: Sample | undefined): Outcome {
  const [loaded, setLoaded] = useState<Outcome & { picture: Sample }>();
  useEffect(() => {
    if (!picture) return;
    let current = true;
    fetchPicture(picture)
      .then(openArtwork)
      .then(
        (artwork) => current && setLoaded({ picture, artwork }),
        (error: unknown) => current && setLoaded({ picture, problem: messageOf(error) }),
      );
    return () => void (current = false);
  }, [picture]);
  return loaded && loaded.picture === picture ? loaded : {};
}
