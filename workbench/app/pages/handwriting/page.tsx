import type { HandwritingController } from 'limner/handwriting';
import { handwritingSchema } from 'limner/schema';
import { type ReactElement, useState } from 'react';
import { exportOnServer } from '../../folder/export-on-server.js';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { useFolderPicture } from '../../folder/use-folder-picture.js';
import { download } from '../../parts/download.js';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { DrawingTransport } from '../../parts/drawing-transport.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { useSettings } from '../../parts/use-settings.js';
import { fetchFont, type FontFile, loadFont, SAMPLE_FONTS, useFont } from './fonts.js';
import './page.css';
import { Paper, Swatch } from './paper.js';
import { MOST_CHARACTERS, PRESETS, SETTINGS } from './settings.js';
import { handwritingSnippets } from './snippets.js';

const FORMATS = ['svg', 'gif', 'webp', 'mp4'] as const;

export function HandwritingPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { font: sample, ...writing } = settings.value;
  const { text, ...look } = writing;
  /** The user's file, which no URL can hold. It shows for as long as the choice that it covers. */
  const [own, setOwn] = useState<{ font: FontFile; over: string }>();
  const [stored] = useFolderPicture();
  const isOwn = own?.over === sample;
  const font = isOwn ? own.font : (stored ?? SAMPLE_FONTS[sample]);
  const { family, problem } = useFont(font);
  const [controller, setController] = useState<HandwritingController | null>(null);
  const [notice, setNotice] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const obstacle = text.trim() ? undefined : 'There is no text to write.';

  const report = (error: unknown): void => setNotice(messageOf(error));

  function openFile(file: File): void {
    const opened = { name: file.name, src: file };
    setNotice(undefined);
    loadFont(opened).then(() => setOwn({ font: opened, over: sample }), report);
  }

  async function save(format: (typeof FORMATS)[number]): Promise<void> {
    setNotice(undefined);
    setBusy(true);
    const recipe = {
      version: 2 as const,
      source: font.name,
      seed: 0,
      write: writing,
      outputs: [{ format }],
    };
    const watch = { signal: new AbortController().signal, onFrame: () => undefined };
    download(await exportOnServer(recipe, await fetchFont(font), watch), `handwriting.${format}`);
  }

  const dragging = useFileDrop(openFile);

  return (
    <Studio
      title="Handwriting"
      lede="Type a line, or drop any font, and watch it written stroke by stroke."
      settings={settings}
      sources={
        <FileButton label="Choose a font" accept=".ttf,.otf,.woff,.woff2" onFile={openFile} />
      }
      notice={notice ?? problem}
      dragging={dragging}
      tray={
        <>
          <DrawingTransport drawing={controller} />
          <textarea
            className="handwriting-text"
            aria-label="Text"
            dir="auto"
            rows={2}
            maxLength={MOST_CHARACTERS}
            value={text}
            onChange={({ target }) => settings.patch({ text: target.value })}
          />
          <Presets settings={settings} presets={PRESETS}>
            {(preset) => <Swatch {...preset} />}
          </Presets>
          <div className="row spread">
            <p className="caption">{font.name}</p>
            <div className="row" aria-busy={isBusy}>
              {FORMATS.map((format) => (
                <button
                  key={format}
                  className={format === 'svg' ? 'button primary' : 'button'}
                  disabled={isBusy || !!obstacle}
                  onClick={() =>
                    void save(format)
                      .catch(report)
                      .finally(() => setBusy(false))
                  }
                >
                  <Icon name="download" /> {format.toUpperCase()}
                </button>
              ))}
            </div>
          </div>
        </>
      }
      recipe={
        <RecipeBar
          effect="handwriting"
          formats={FORMATS}
          settings={settings}
          obstacle={obstacle}
          subject={
            font === stored
              ? { name: font.name }
              : { name: font.name, isOwn, file: () => fetchFont(font) }
          }
          onSource={() => setOwn(undefined)}
        />
      }
      controls={
        <OptionPanel
          schema={handwritingSchema}
          given={look}
          onChange={(next) => settings.set({ font: sample, text, ...next })}
          onReset={() => settings.set({ font: sample, text })}
        />
      }
      snippets={handwritingSnippets(font.name, writing)}
    >
      <div className="handwriting-paper">
        {family && (
          <Paper key={family} family={family} writing={writing} onController={setController} />
        )}
      </div>
    </Studio>
  );
}
