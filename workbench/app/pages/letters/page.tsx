import { type Dimensions, type LettersOptions, type ResolvedLettersOptions } from 'limner/letters';
import { LetterArt, type LetterArtHandle } from 'limner/react';
import { lettersSchema } from 'limner/schema';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { subjectOf, useFolderPicture } from '../../folder/use-folder-picture.js';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { type Sample, SampleButtons, sampleNamed } from '../../parts/samples.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { useSettings } from '../../parts/use-settings.js';
import { Downloads } from './downloads.js';
import { LetterPresets } from './presets.js';
import { SETTINGS } from './settings.js';
import { letterSnippets } from './snippets.js';
import { type Source, useSource } from './use-source.js';

/** Each new picture is scaled to about this many px across: crisp, and quick to tune. */
const PREVIEW_WIDTH = 1200;
/** In px as drawn. Below this, characters cannot be read. */
const SMALLEST_TILE = 8;

export function LettersPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { picture, ...options } = settings.value;
  const { own, choose, startCamera } = useSource();
  const [stored, leaveStored] = useFolderPicture();
  const still = stored ?? sampleNamed(picture);
  const source: Source = own ?? still;
  const [handle, setHandle] = useState<LetterArtHandle | null>(null);
  const [notice, setNotice] = useState<string>();
  /** The source that is on the canvas, and whether it can be drawn with the present options. */
  const [shown, setShown] = useState<Source>();
  const [failed, setFailed] = useState(false);

  const lastGood = useRef<[Source | undefined, LettersOptions['scale']]>(undefined);
  /** Only a picture that was just picked is fitted: a link, or a step back, has a scale of its own. */
  const wantsFit = useRef(!!stored && !settings.isInUrl);

  const isCamera = source.src instanceof MediaStream;
  const isMoving = isCamera || (own?.src instanceof File && own.src.type.startsWith('video/'));
  const art = (shown === source && !failed && handle?.letters) || undefined;

  // The preview takes the options in its own effect, which runs just before this one.
  const [effective, setEffective] = useState<ResolvedLettersOptions>();
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- reads what the preview worked out
    setEffective(art?.getOptions());
  }, [art, settings.value]);

  // Other settings may well be drawn where the last could not.
  const [tried, setTried] = useState(settings.value);
  if (tried !== settings.value) {
    setTried(settings.value);
    if (shown === source) {
      setNotice(undefined);
      setFailed(false);
    }
  }

  function leaveSource(): void {
    // A camera that has been left is off, and is no picture to go back to.
    if (shown === source) lastGood.current = [isCamera ? undefined : own, options.scale];
    wantsFit.current = true;
    setNotice(undefined);
  }

  function openSample(sample: Sample): void {
    if (sample === source) return;
    leaveSource();
    choose(undefined);
    leaveStored();
    settings.patch({ picture: sample.name });
  }

  function openFile(file: File): void {
    leaveSource();
    // A large photo at the last one's scale could be past the size limit.
    settings.amend({ scale: 1 });
    choose({ name: file.name, alt: 'Your picture', src: file });
  }

  function fit({ w, h }: Dimensions): void {
    setFailed(false);
    setShown(source);
    if (!wantsFit.current || shown === source) return;
    wantsFit.current = false;
    const scale = Math.min(
      6,
      Math.max(0.1, Math.round((PREVIEW_WIDTH / Math.max(w, h)) * 20) / 20),
    );
    const isTooFine = !options.columns && (options.tileSize ?? 6) * scale < SMALLEST_TILE;
    settings.amend({ scale, ...(isTooFine && { tileSize: Math.ceil(SMALLEST_TILE / scale) }) });
  }

  function fail(error: Error): void {
    setNotice(messageOf(error));
    setFailed(true);
    // A file that never showed gives way to the picture before it.
    if (shown === source || !own || !lastGood.current) return;
    wantsFit.current = false;
    setShown(undefined);
    choose(lastGood.current[0]);
    settings.amend({ scale: lastGood.current[1] });
  }

  function toggleCamera(): void {
    if (isCamera) return openSample(sampleNamed(picture));
    leaveSource();
    startCamera().catch((error: unknown) => {
      wantsFit.current = false;
      setNotice(`The camera did not start: ${messageOf(error)}`);
    });
  }

  const dragging = useFileDrop(openFile);

  return (
    <Studio
      title="Letter art"
      lede="Drop or paste a picture, and see it set in type."
      settings={settings}
      sources={
        <>
          <SampleButtons current={source.src} onPick={openSample} />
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
          <LetterPresets src={source.src} settings={settings} />
          <div className="row spread">
            <p className="caption">{source.name}</p>
            <Downloads art={art} name={source.name} alt={source.alt} onNotice={setNotice} />
          </div>
        </>
      }
      recipe={
        <RecipeBar
          effect="letters"
          settings={settings}
          subject={
            own
              ? { name: own.name, isOwn: !isCamera, file: () => Promise.resolve(own.src as File) }
              : subjectOf(still)
          }
          obstacle={isMoving ? 'A recipe needs a still picture.' : undefined}
          onSource={() => choose(undefined)}
        />
      }
      controls={
        <OptionPanel
          schema={lettersSchema}
          given={options}
          effective={effective}
          onChange={(next) => settings.set({ picture, ...next })}
          onReset={() => settings.set({ picture })}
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
