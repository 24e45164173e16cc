import { letterPresets } from 'limner/letters';
import { LetterArt } from 'limner/react';
import { type ReactElement, useEffect, useState } from 'react';
import { Presets } from '../../parts/presets.js';
import { samples } from '../../parts/samples.js';
import type { Settings } from '../../parts/use-settings.js';
import type { LettersSettings } from './settings.js';
import type { Source } from './use-source.js';

const THUMBNAIL_WIDTH = 600;

/** A small still of the source, so that seven previews do not each decode a large photo. */
function useThumbnail(src: Source['src']): string | ImageBitmap {
  const [made, setMade] = useState<[File, ImageBitmap]>();
  useEffect(() => {
    if (!(src instanceof File)) return;
    let current = true;
    createImageBitmap(src, { resizeWidth: THUMBNAIL_WIDTH }).then(
      (bitmap) => current && setMade([src, bitmap]),
      // The preview reports a bad file; a video has no still. Both keep the sample here.
      () => undefined,
    );
    return () => void (current = false);
  }, [src]);
  return typeof src === 'string' ? src : made?.[0] === src ? made[1] : samples[0].src;
}

interface LetterPresetsProps {
  src: Source['src'];
  settings: Settings<LettersSettings>;
}

export function LetterPresets({ src, settings }: LetterPresetsProps): ReactElement {
  const thumbnail = useThumbnail(src);
  return (
    <Presets
      settings={settings}
      presets={letterPresets}
      keep={['picture', 'tileSize', 'columns', 'scale', 'seed']}
    >
      {(preset) => (
        <LetterArt src={thumbnail} alt="" {...preset} columns={30} scale={0.4} seed={1} />
      )}
    </Presets>
  );
}
