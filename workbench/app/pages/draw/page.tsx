import { type AnimateOptions, animateSVG, Drawing } from 'limner/draw';
import { drawSchema } from 'limner/schema';
import { importSVG, toDOM } from 'limner/svg';
import { type ReactElement, useCallback, useRef, useState } from 'react';
import { download, stemOf } from '../../parts/download.js';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { openArtwork } from './open-artwork.js';
import './page.css';
import { artworks } from './samples.js';
import { drawSnippets } from './snippets.js';
import { Transport } from './transport.js';

const OPENING: AnimateOptions = {
  type: 'stagger',
  duration: 3500,
  staggerDelay: 80,
  easing: 'easeInOut',
  seed: 1,
};

export function DrawPage(): ReactElement {
  const [artwork, setArtwork] = useState(artworks[0]);
  const [options, setOptions] = useState(OPENING);
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [notice, setNotice] = useState<string>();
  /** The options for the next artwork, which must not be put up again at each change of them. */
  const latest = useRef(OPENING);

  const putUp = useCallback(
    (paper: HTMLDivElement) => {
      paper.replaceChildren(toDOM(importSVG(artwork.source)));
      const created = new Drawing(paper, latest.current);
      setDrawing(created);
      return () => created.destroy();
    },
    [artwork],
  );

  function tune(next: AnimateOptions): void {
    const cleared = Object.fromEntries(Object.keys(options).map((name) => [name, undefined]));
    drawing?.setOptions({ ...cleared, ...next });
    // Where it was scrubbed to, it stays; otherwise the change is shown from the start.
    if (drawing?.get().status !== 'paused') drawing?.reset().play();
    latest.current = next;
    setOptions(next);
  }

  const report = (error: unknown): void => setNotice(messageOf(error));

  function open(next: typeof artwork): void {
    setArtwork(next);
    setNotice(undefined);
  }

  function save(): void {
    try {
      download(
        new Blob([animateSVG(artwork.source, options)], { type: 'image/svg+xml' }),
        `${stemOf(artwork.name)}.animated.svg`,
      );
    } catch (error) {
      report(error);
    }
  }

  const openFile = (file: File): void => void openArtwork(file).then(open, report);
  const dragging = useFileDrop(openFile);

  return (
    <Studio
      title="Self-drawing SVG"
      lede="Drop any SVG, and watch it draw itself."
      sources={
        <>
          {artworks.map((sample) => (
            <button
              key={sample.name}
              className="sample on-paper"
              aria-pressed={sample === artwork}
              onClick={() => open(sample)}
            >
              <img
                src={`data:image/svg+xml,${encodeURIComponent(sample.source as string)}`}
                alt={stemOf(sample.name)}
              />
            </button>
          ))}
          <FileButton label="Choose" accept=".svg,.svgz,image/svg+xml" onFile={openFile} />
        </>
      }
      notice={notice}
      dragging={dragging}
      tray={
        <>
          <Transport drawing={drawing} />
          <div className="row spread">
            <p className="caption">{artwork.name}</p>
            <button className="button primary" onClick={save}>
              <Icon name="download" /> Animated SVG
            </button>
          </div>
        </>
      }
      controls={
        <OptionPanel
          schema={drawSchema}
          given={options}
          onChange={tune}
          onReset={() => tune({ seed: 1 })}
        />
      }
      snippets={drawSnippets(artwork.name, options)}
    >
      <div
        className="paper"
        ref={putUp}
        role="img"
        aria-label={`${artwork.name}, drawing itself`}
      />
    </Studio>
  );
}
