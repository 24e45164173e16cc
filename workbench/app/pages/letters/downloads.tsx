import type { LetterArtController } from 'limner/letters';
import type { ReactElement } from 'react';
import { download, stemOf } from '../../parts/download.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';

type Art = LetterArtController['letters'];

const FORMATS: Record<string, (art: Art, alt: string) => Blob | Promise<Blob>> = {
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

interface DownloadsProps {
  art: Art | undefined;
  name: string;
  alt: string;
  onNotice: (notice: string | undefined) => void;
}

export function Downloads({ art, name, alt, onNotice }: DownloadsProps): ReactElement {
  async function save(format: string): Promise<void> {
    if (!art) return;
    download(await FORMATS[format](art, alt), `${stemOf(name)}-letters.${format}`);
    onNotice(undefined);
  }

  return (
    <div className="downloads" role="group" aria-label="Download">
      <Icon name="download" />
      {Object.keys(FORMATS).map((format) => (
        <button
          key={format}
          disabled={!art}
          onClick={() => void save(format).catch((error: unknown) => onNotice(messageOf(error)))}
        >
          {format.toUpperCase()}
        </button>
      ))}
    </div>
  );
}
