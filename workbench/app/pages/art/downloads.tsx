import type { ArtFormat } from 'limner/art';
import { ProgressBar } from 'limner/react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { ExportWatch } from '../../folder/export-on-server.js';
import { download } from '../../parts/download.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';

interface DownloadsProps {
  formats: readonly ArtFormat[];
  /** The file's name, without an extension. */
  stem: string;
  /** Missing while there is no art. A file that moves reports its frames, first with none done. */
  makeFile: ((format: ArtFormat, watch: ExportWatch) => Promise<Blob>) | undefined;
}

interface Making {
  format: ArtFormat;
  frames?: { done: number; total: number; secondsLeft: number };
}

export function Downloads({ formats, stem, makeFile }: DownloadsProps): ReactElement {
  const [making, setMaking] = useState<Making>();
  const [problem, setProblem] = useState<string>();
  /** Of the file that moves and is being made. Such files are made one at a time. */
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function save(format: ArtFormat): void {
    const own = new AbortController();
    let began = 0;
    function onFrame(done: number, total: number): void {
      if (running.current !== own) running.current?.abort();
      running.current = own;
      if (done <= 1) began = performance.now();
      const secondsLeft = Math.ceil(
        (((performance.now() - began) / (done - 1)) * (total - done)) / 1000,
      );
      setMaking({ format, frames: { done, total, secondsLeft } });
    }
    setMaking({ format });
    setProblem(undefined);
    void makeFile?.(format, { signal: own.signal, onFrame })
      .then(
        (file) => download(file, `${stem}.${format}`),
        (error: unknown) => own.signal.aborted || setProblem(messageOf(error)),
      )
      .finally(() =>
        setMaking((last) =>
          last?.format === format && !(own.signal.aborted && running.current !== own)
            ? undefined
            : last,
        ),
      );
  }

  const frames = making?.frames;
  return (
    <>
      <div className="downloads" role="group" aria-label="Download">
        <Icon name="download" />
        {formats.map((format) => (
          <button
            key={format}
            disabled={!makeFile}
            aria-busy={making?.format === format}
            onClick={() => save(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      {frames && (
        <div className="exporting">
          <ProgressBar
            label={`Writing the ${making.format.toUpperCase()}`}
            value={frames.total ? (100 * frames.done) / frames.total : undefined}
          />
          <span className="caption">
            {frames.done > 1
              ? `${frames.done} of ${frames.total} frames, ${frames.secondsLeft} s left`
              : 'Starting'}
          </span>
          <button className="button" onClick={() => running.current?.abort()}>
            Cancel
          </button>
        </div>
      )}
      <p className="problem" role="alert">
        {problem}
      </p>
    </>
  );
}
