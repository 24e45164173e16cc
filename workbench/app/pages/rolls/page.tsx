import { RolledImage, type RolledImageHandle } from 'limner/react';
import { type RollImageOptions, type RollState, type RollType } from 'limner/rolls';
import { rollsSchema } from 'limner/schema';
import { type ReactElement, useEffect, useState } from 'react';
import { OptionPanel } from '../../parts/option-panel.js';
import { SampleButtons, samples } from '../../parts/samples.js';
import { Studio } from '../../parts/studio.js';
import './rolls.css';
import { snippets } from './snippets.js';
import { StackEditor } from './stack-editor.js';

const OPENING: RollImageOptions = { seed: 1, delayTime: 2, crossFade: 0.8 };
const STACK: RollType[] = [
  'BrightnessFilter',
  'ContrastFilter',
  'HueRotateFilter',
  'SaturateFilter',
  'NoiseFilter',
  'MetaRollQuarterChance',
  'ReflectTransform',
];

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
  const [options, setOptions] = useState(OPENING);
  const [rolls, setRolls] = useState(STACK);
  const [sample, setSample] = useState(samples[0]);
  const [handle, setHandle] = useState<RolledImageHandle | null>(null);
  const roller = handle?.roller ?? null;

  return (
    <Studio
      title="Rolls"
      lede="One photo, never quite the same twice."
      sources={
        <>
          <SampleButtons current={sample.src} onPick={setSample} />
          <button className="button" onClick={() => roller?.roll()}>
            Roll now
          </button>
        </>
      }
      tray={
        <>
          <Readout roller={roller} />
          <StackEditor rolls={rolls} onChange={setRolls} />
        </>
      }
      controls={
        <OptionPanel
          schema={rollsSchema}
          given={options}
          onChange={(next) => {
            // Throws on a wrong value, which the field then shows.
            roller?.setOptions(next);
            setOptions(next);
          }}
          onReset={() => setOptions({ seed: 1 })}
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
