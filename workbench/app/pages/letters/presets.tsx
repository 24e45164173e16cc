import { letterPresets, type LettersOptions } from 'limner/letters';
import { LetterArt } from 'limner/react';
import { type ReactElement, useEffect, useState } from 'react';
import { samples } from '../../parts/samples.js';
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

interface PresetsProps {
  src: Source['src'];
  options: LettersOptions;
  onPick: (preset: LettersOptions) => void;
}

export function Presets({ src, options, onPick }: PresetsProps): ReactElement {
  const thumbnail = useThumbnail(src);
  return (
    <div className="presets" role="group" aria-label="Presets">
      {Object.entries(letterPresets).map(([name, preset]) => (
        <button
          key={name}
          aria-pressed={Object.entries(preset).every(
            ([key, value]) => options[key as keyof LettersOptions] === value,
          )}
          onClick={() => onPick(preset)}
        >
          <LetterArt src={thumbnail} alt="" {...preset} columns={30} scale={0.4} seed={1} />
          {name}
        </button>
      ))}
    </div>
  );
}
