import {
  type Dimensions,
  letterPresets,
  Letters,
  type LettersOptions,
  type ResolvedLettersOptions,
} from 'limner/letters';
import { LetterArt, type LetterArtHandle } from 'limner/react';
import { lettersSchema } from 'limner/schema';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { SampleButtons, samples } from '../../parts/samples.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { Downloads } from './downloads.js';
import { Presets } from './presets.js';
import { letterSnippets } from './snippets.js';
import { type Source, useSource } from './use-source.js';

const OPENING: LettersOptions = { columns: 75, scale: 2, ...letterPresets.mosaic, seed: 1 };
/** Each new picture is scaled to about this many px across: crisp, and quick to tune. */
const PREVIEW_WIDTH = 1200;
/** In px as drawn. Below this, characters cannot be read. */
const SMALLEST_TILE = 8;

export function LettersPage(): ReactElement {
  const { source, choose, startCamera } = useSource();
  const [options, setOptions] = useState(OPENING);
  const [handle, setHandle] = useState<LetterArtHandle | null>(null);
  const [notice, setNotice] = useState<string>();
  /** The source that is on the canvas, and whether it can be drawn with the present options. */
  const [shown, setShown] = useState<Source>();
  const [failed, setFailed] = useState(false);

  const lastGood = useRef<[Source, LettersOptions]>(undefined);

  const isCamera = source.src instanceof MediaStream;
  const art = (shown === source && !failed && handle?.letters) || undefined;

  // The preview takes the options in its own effect, which runs just before this one.
  const [effective, setEffective] = useState<ResolvedLettersOptions>();
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- reads what the preview worked out
    setEffective(art?.getOptions());
  }, [art, options]);

  function tune(next: LettersOptions): void {
    // Throws on a wrong value, which the field then shows.
    new Letters(next);
    setOptions(next);
    if (shown !== source) return;
    setNotice(undefined);
    setFailed(false);
  }

  function open(next: Source): void {
    if (next.src === source.src) return;
    // A camera that has been left is off, and is no picture to go back to.
    if (shown === source) lastGood.current = [isCamera ? samples[0] : source, options];
    // A large photo at the last one's scale could be past the size limit.
    if (next.src instanceof File) setOptions({ ...options, scale: 1 });
    setNotice(undefined);
    choose(next);
  }

  function fit({ w, h }: Dimensions): void {
    setFailed(false);
    setShown(source);
    if (shown === source) return;
    const scale = Math.min(
      6,
      Math.max(0.1, Math.round((PREVIEW_WIDTH / Math.max(w, h)) * 20) / 20),
    );
    setOptions((current) => {
      const isTooFine = !current.columns && (current.tileSize ?? 6) * scale < SMALLEST_TILE;
      return {
        ...current,
        scale,
        ...(isTooFine && { tileSize: Math.ceil(SMALLEST_TILE / scale) }),
      };
    });
  }

  function fail(error: Error): void {
    setNotice(messageOf(error));
    setFailed(true);
    // A file that never showed gives way to the picture before it.
    if (shown === source || !lastGood.current) return;
    choose(lastGood.current[0]);
    setOptions(lastGood.current[1]);
  }

  function applyPreset(preset: LettersOptions): void {
    const kept = Object.entries(options).filter(([name]) =>
      ['tileSize', 'columns', 'scale', 'seed'].includes(name),
    );
    tune({ ...Object.fromEntries(kept), ...preset });
  }

  function toggleCamera(): void {
    if (isCamera) open(samples[0]);
    else
      startCamera().catch((error: unknown) =>
        setNotice(`The camera did not start: ${messageOf(error)}`),
      );
  }

  const openFile = (file: File): void => open({ name: file.name, alt: 'Your picture', src: file });
  const dragging = useFileDrop(openFile);

  return (
    <Studio
      title="Letter art"
      lede="Drop or paste a picture, and see it set in type."
      sources={
        <>
          <SampleButtons current={source.src} onPick={open} />
          <FileButton label="Choose" accept="image/*,video/*" onFile={openFile} />
          <button className="button" aria-pressed={isCamera} onClick={toggleCamera}>
            <Icon name="camera" /> Camera
          </button>
        </>
      }
      notice={notice}
      dragging={dragging}
      tray={
        <>
          <Presets src={source.src} options={options} onPick={applyPreset} />
          <div className="row spread">
            <p className="caption">{source.name}</p>
            <Downloads art={art} name={source.name} alt={source.alt} onNotice={setNotice} />
          </div>
        </>
      }
      controls={
        <OptionPanel
          schema={lettersSchema}
          given={options}
          effective={effective}
          onChange={tune}
          onReset={() => tune({ seed: 1 })}
        />
      }
      snippets={letterSnippets(isCamera ? undefined : source.name, source.alt, options)}
    >
      <LetterArt
        ref={setHandle}
        src={source.src}
        alt={`${source.alt}, as letter art`}
        // Whoever turns on a camera has asked for motion.
        reducedMotion={isCamera ? 'never' : 'user'}
        {...options}
        onLoad={fit}
        onError={fail}
      />
    </Studio>
  );
}
