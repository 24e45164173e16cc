import type { ArtFormat } from 'limner/art';
import { letterPresets, Letters } from 'limner/letters';
import { LetterArt, type LetterArtHandle } from 'limner/react';
import { lettersSchema } from 'limner/schema';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../../parts/messages.js';
import { pictureField, samples } from '../../../parts/samples.js';
import { without } from '../../../parts/settings-url.js';
import { motionOf } from '../preview.js';
import type { Classic, ClassicPreviewProps } from './classic.js';
import { letterSnippets } from './letters-snippets.js';

/** Each new picture is scaled to about this many px across: crisp, and quick to tune. */
const PREVIEW_WIDTH = 1200;
/** In px as drawn. Below this, characters cannot be read. */
const SMALLEST_TILE = 8;

type Art = NonNullable<LetterArtHandle['letters']>;

const WRITERS: Record<string, (art: Art, alt: string) => Blob | Promise<Blob>> = {
  png: (art) => art.toBlob('image/png'),
  jpg: (art) => art.toBlob('image/jpeg'),
  webp: (art) => art.toBlob('image/webp'),
  svg: (art, alt) => new Blob([art.toSVG({ alt })], { type: 'image/svg+xml' }),
  html: (art, alt) =>
    new Blob(['<!doctype html>\n<meta charset="utf-8">\n', art.toHTML({ alt })], {
      type: 'text/html',
    }),
  txt: (art) => new Blob([art.toText({ byInk: true }), '\n'], { type: 'text/plain' }),
  ans: (art) => new Blob([art.toANSI(), '\n']),
};

function Preview({ source: { src, alt }, options, onDrawn }: ClassicPreviewProps): ReactElement {
  const [handle, setHandle] = useState<LetterArtHandle | null>(null);
  const [loaded, setLoaded] = useState<typeof src>();
  const art = loaded === src ? handle?.letters : undefined;

  // The preview takes the options in its own effect, which runs just before this one.
  const report = useEffectEvent(() => {
    if (art)
      onDrawn({
        effective: { ...art.getOptions() },
        makeFile: async (format) => WRITERS[format](art, alt),
      });
  });
  useEffect(() => report(), [art, options]);

  return (
    <LetterArt
      ref={setHandle}
      src={src}
      alt={`${alt}, as letter art`}
      reducedMotion={motionOf(src)}
      {...options}
      onLoad={() => setLoaded(() => src)}
      // After the report of the options that caused it.
      onError={(error) => queueMicrotask(() => onDrawn({ problem: messageOf(error) }))}
    />
  );
}

export const letters: Classic = {
  spec: {
    fields: { picture: pictureField, ...lettersSchema },
    base: { picture: samples[0].name, seed: 1 },
    opening: { columns: 75, scale: 2, ...letterPresets.mosaic },
    check: (value) => new Letters(without(value, 'picture')),
  },
  schema: lettersSchema,
  hasSource: true,
  formats: ['png', 'webp', 'jpg', 'svg'],
  downloads: Object.keys(WRITERS) as ArtFormat[],
  Preview,
  snippets: ({ src, name, alt }, options) =>
    letterSnippets(src instanceof MediaStream ? undefined : name, alt, options),
  fit({ width, height }, { columns, tileSize = 6 }) {
    const exact = PREVIEW_WIDTH / Math.max(width, height);
    const scale = Math.min(6, Math.max(0.1, Math.round(exact * 20) / 20));
    const isTooFine = !columns && Number(tileSize) * scale < SMALLEST_TILE;
    return { scale, ...(isTooFine && { tileSize: Math.ceil(SMALLEST_TILE / scale) }) };
  },
};
