import type { ArtFormat } from 'limner/art';
import { type ReactElement, useState } from 'react';
import { download } from '../../parts/download.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';

interface DownloadsProps {
  formats: readonly ArtFormat[];
  /** The file's name, without an extension. */
  stem: string;
  /** Missing while there is no art. */
  makeFile: ((format: ArtFormat) => Promise<Blob>) | undefined;
}

export function Downloads({ formats, stem, makeFile }: DownloadsProps): ReactElement {
  const [making, setMaking] = useState<ArtFormat>();
  const [problem, setProblem] = useState<string>();

  function save(format: ArtFormat): void {
    setMaking(format);
    setProblem(undefined);
    void makeFile?.(format)
      .then(
        (file) => download(file, `${stem}.${format}`),
        (error: unknown) => setProblem(messageOf(error)),
      )
      .finally(() => setMaking((last) => (last === format ? undefined : last)));
  }

  return (
    <>
      <div className="downloads" role="group" aria-label="Download">
        <Icon name="download" />
        {formats.map((format) => (
          <button
            key={format}
            disabled={!makeFile}
            aria-busy={making === format}
            onClick={() => save(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      <p className="problem" role="alert">
        {problem}
      </p>
    </>
  );
}
