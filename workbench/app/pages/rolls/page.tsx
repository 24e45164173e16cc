import { RolledImage, type RolledImageHandle } from 'limner/react';
import type { RollState } from 'limner/rolls';
import { rollsSchema } from 'limner/schema';
import { type ReactElement, useEffect, useState } from 'react';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { subjectOf, useFolderPicture } from '../../folder/use-folder-picture.js';
import { FileButton } from '../../parts/file-button.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { SampleButtons, sampleNamed } from '../../parts/samples.js';
import { Studio } from '../../parts/studio.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { useSettings } from '../../parts/use-settings.js';
import './rolls.css';
import { PRESETS, SETTINGS } from './settings.js';
import { snippets } from './snippets.js';
import { StackEditor } from './stack-editor.js';
import { useOwnPhoto } from './use-own-photo.js';

/** A component of its own, so that a roll renders nothing else. */
function Readout({ roller }: Pick<RolledImageHandle, 'roller'>): ReactElement {
  const [state, setState] = useState<RollState>();
  useEffect(() => roller?.subscribe(setState), [roller]);
  const { seed, filter, transform, noise } = state ?? roller?.get() ?? {};
  const parts = [filter, transform, noise && `noise ${noise.opacity}`].filter(
    (part) => part && part !== 'none',
  );
  return (
    <p className="rolls-readout">
      Seed {seed}: {parts.join(' ') || 'unchanged'}
    </p>
  );
}

export function RollsPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { picture, rolls, ...options } = settings.value;
  const [stored, leaveStored] = useFolderPicture();
  const { own, notice, open, close } = useOwnPhoto();
  const sample = own ?? stored ?? sampleNamed(picture);
  const dragging = useFileDrop(open);
  const [handle, setHandle] = useState<RolledImageHandle | null>(null);
  const roller = handle?.roller ?? null;

  return (
    <Studio
      title="Rolls"
      lede="One photo, never quite the same twice."
      settings={settings}
      sources={
        <>
          <SampleButtons
            current={sample.src}
            onPick={({ name }) => {
              close();
              leaveStored();
              settings.patch({ picture: name });
            }}
          />
          <FileButton label="Choose" accept="image/*" onFile={open} />
          <button className="button" onClick={() => roller?.roll()}>
            Roll now
          </button>
        </>
      }
      tray={
        <>
          <Presets settings={settings} presets={PRESETS} keep={['picture', 'seed']}>
            {(preset) => (
              <RolledImage src={sample.src} alt="" {...preset} seed={3} reducedMotion="always" />
            )}
          </Presets>
          <Readout roller={roller} />
          <StackEditor rolls={rolls} onChange={(next) => settings.patch({ rolls: next })} />
        </>
      }
      notice={notice}
      dragging={dragging}
      recipe={
        <RecipeBar
          effect="rolls"
          settings={settings}
          subject={
            own
              ? { name: own.name, isOwn: true, file: () => Promise.resolve(own.file) }
              : subjectOf(sample)
          }
          onSource={close}
        />
      }
      controls={
        <OptionPanel
          schema={rollsSchema}
          given={options}
          onChange={(next) => settings.set({ picture, rolls, ...next })}
          onReset={() => settings.set({ picture })}
        />
      }
      snippets={snippets(sample, rolls, options)}
    >
      <RolledImage
        ref={setHandle}
        className="rolls-photo"
        src={sample.src}
        alt={sample.alt}
        rolls={rolls}
        {...options}
      />
    </Studio>
  );
}
