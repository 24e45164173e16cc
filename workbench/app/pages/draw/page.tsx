import { animateSVG, type Drawing, loadRough } from 'limner/draw';
import { drawSchema } from 'limner/schema';
import { type ReactElement, useState } from 'react';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { useFolderPicture } from '../../folder/use-folder-picture.js';
import { download, stemOf } from '../../parts/download.js';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { DrawingTransport } from '../../parts/drawing-transport.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { useSettings } from '../../parts/use-settings.js';
import { IconSearch } from './icon-search.js';
import { useIcons } from './icons.js';
import { openArtwork } from './open-artwork.js';
import './page.css';
import { Paper } from './paper.js';
import { type Artwork, artworks } from './samples.js';
import { PRESETS, SETTINGS } from './settings.js';
import { ShapePanel } from './shape-panel.js';
import { drawSnippets } from './snippets.js';
import { Still } from './still.js';
import { useStoredArtwork } from './use-stored-artwork.js';

export function DrawPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { artwork: chosen, ...options } = settings.value;
  const icons = useIcons();
  /** The user's file, which no URL can hold. It shows for as long as the choice that it covers. */
  const [own, setOwn] = useState<{ artwork: Artwork; over: string }>();
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [notice, setNotice] = useState<string>();

  const icon = icons?.get(chosen);
  const named = icon ?? artworks.find(({ name }) => name === chosen);
  const [picture, leavePicture] = useFolderPicture();
  const stored = useStoredArtwork(picture);
  const artwork = own?.over === chosen ? own.artwork : (stored.artwork ?? named ?? artworks[0]);
  /** The element that is being directed, for as long as its file shows. */
  const [picked, setPicked] = useState<{ place: number; file: Artwork['source'] }>();
  const file = artwork.original ?? artwork.source;
  const place = picked?.file === file ? picked.place : undefined;
  const pickShape = (next: number): void => setPicked({ place: next, file });
  const isStored = !!picture && artwork !== own?.artwork;
  const isWaiting = isStored ? !stored.artwork : !named && !icons;
  const fileOf = (): File =>
    new File([artwork.source as BlobPart], artwork.name.replace(/z$/i, ''));
  const missing = !named && icons ? `There is no icon named ${chosen}` : undefined;

  const report = (error: unknown): void => setNotice(messageOf(error));

  function pick(name: string): void {
    setOwn(undefined);
    leavePicture();
    setNotice(undefined);
    settings.patch({ artwork: name });
  }

  function openOwn(opened: Artwork): void {
    setOwn({ artwork: opened, over: chosen });
    setNotice(undefined);
  }

  function saveStill(): void {
    download(new Blob([artwork.source as string], { type: 'image/svg+xml' }), artwork.name);
  }

  async function save(): Promise<void> {
    try {
      if (options.rough) await loadRough();
      download(
        new Blob([animateSVG(artwork.source, options)], { type: 'image/svg+xml' }),
        `${stemOf(artwork.name)}.animated.svg`,
      );
    } catch (error) {
      report(error);
    }
  }

  const openFile = (file: File): void => void openArtwork(file).then(openOwn, report);
  const dragging = useFileDrop(openFile);

  return (
    <Studio
      title="Self-drawing SVG"
      lede="Drop any SVG or find an icon, and watch it draw itself."
      settings={settings}
      sources={
        <>
          {artworks.map((sample) => (
            <button
              key={sample.name}
              className="sample on-paper"
              aria-pressed={sample === artwork}
              onClick={() => pick(sample.name)}
            >
              <img
                src={`data:image/svg+xml,${encodeURIComponent(sample.source as string)}`}
                alt={stemOf(sample.name)}
              />
            </button>
          ))}
          <IconSearch icons={icons} value={artwork === icon ? chosen : null} onPick={pick} />
          <FileButton label="Choose" accept=".svg,.svgz,image/svg+xml" onFile={openFile} />
        </>
      }
      notice={notice ?? stored.problem ?? missing}
      dragging={dragging}
      tray={
        <>
          <DrawingTransport drawing={drawing} />
          <ShapePanel artwork={artwork} picked={place} onPick={pickShape} onChange={openOwn} />
          <Presets settings={settings} presets={PRESETS} keep={['artwork', 'seed']}>
            {(preset) => <Still preset={preset} />}
          </Presets>
          <div className="row spread">
            <p className="caption credit">
              {artwork.name}
              {artwork === icon && (
                <>
                  , from Lucide (
                  <a href="/lucide-licence.txt" target="_blank" rel="noreferrer">
                    ISC licence
                  </a>
                  )
                </>
              )}
            </p>
            <div className="row">
              {(artwork !== own?.artwork || artwork.original) && (
                <button className="button" onClick={saveStill}>
                  <Icon name="download" /> {artwork.original ? 'Directed SVG' : 'Original'}
                </button>
              )}
              <button className="button primary" onClick={() => void save()}>
                <Icon name="download" /> Animated SVG
              </button>
            </div>
          </div>
        </>
      }
      recipe={
        <RecipeBar
          effect="draw"
          formats={['svg']}
          settings={settings}
          subject={
            isStored
              ? { name: picture.name }
              : {
                  name: artwork.name,
                  isOwn: artwork === own?.artwork,
                  file: () => Promise.resolve(fileOf()),
                }
          }
          onSource={() => setOwn(undefined)}
        />
      }
      controls={
        <OptionPanel
          schema={drawSchema}
          given={options}
          onChange={(next) => settings.set({ artwork: chosen, ...next })}
          onReset={() => settings.set({ artwork: chosen })}
        />
      }
      snippets={drawSnippets(artwork.name, options)}
    >
      {!isWaiting && (
        <Paper
          artwork={artwork}
          options={options}
          isIcon={file === icon?.source}
          picked={place}
          onPick={pickShape}
          onDrawing={setDrawing}
        />
      )}
    </Studio>
  );
}
