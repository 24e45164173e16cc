import { WaveOverlay, type WaveOverlayHandle } from 'limner/react';
import { waveSchema } from 'limner/schema';
import { Wave, type WaveMotion } from 'limner/wave';
import { type ReactElement, useEffect, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { samples } from '../../parts/samples.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import './wave.css';

const PALETTES = {
  Ember: ['#f6b756', '#e4572e', '#35183f'],
  Tide: ['#b8ecdf', '#4cb8c4', '#1f6f9c', '#0d2a4a'],
  Moss: ['#e3e8a8', '#7fa650', '#1f3d2b'],
  Blossom: ['#ffe0d6', '#f9a1b5', '#c9519a', '#4a1d62'],
  Ink: ['#c9c1b2', '#221c16'],
};
type PaletteName = keyof typeof PALETTES;

const OPENING: WaveMotion = { numberPoints: 5, delayPaths: 0.15, seed: 1 };

function snippets(motion: WaveMotion, colors: string[]): Snippets {
  const paths = colors.map((color) => `  <path fill="${color}" />\n`).join('');
  return {
    ...componentSnippets({
      name: 'WaveOverlay',
      setUp: `const colors = ['${colors.join("', '")}'];`,
      props: ['open'],
      jsx: ['open={open}', 'colors={colors}', ...jsxAttributes(motion)],
      vue: [':open="open"', ':colors="colors"', ...vueAttributes(motion)],
    }),
    JavaScript: `import { Wave } from 'limner/wave';\n\ndocument.body.insertAdjacentHTML('beforeend', \`<svg class="wave" style="position: fixed; inset: 0; width: 100%; height: 100%">\n${paths}</svg>\`);\n\nconst wave = new Wave(${objectLiteral({ svgEl: '.wave', ...motion })});\nwave.init();\n\nexport const navigate = (change) => wave.transition(change);\n`,
  };
}

export function WavePage(): ReactElement {
  const [motion, setMotion] = useState(OPENING);
  const [palette, setPalette] = useState<PaletteName>('Ember');
  const [open, setOpen] = useState(false);
  const [scene, setScene] = useState(0);
  const [overlay, setOverlay] = useState<WaveOverlayHandle | null>(null);
  const wave = overlay?.wave;
  const { src, alt } = samples[scene % samples.length];

  // Shows each new setting, once a slider has come to rest.
  useEffect(() => {
    const timer = setTimeout(() => {
      if (wave && !wave.isOpened) void wave.transition(() => undefined);
    }, 400);
    return () => clearTimeout(timer);
  }, [wave, motion, palette]);

  function changeScene(): void {
    void wave?.transition(() => setScene((current) => current + 1));
  }

  return (
    <Studio
      title="Wave transitions"
      lede="Cover the page, change it, and uncover it. Press again in mid-sweep to turn back."
      sources={
        <>
          <button className="button" onClick={changeScene}>
            Next picture
          </button>
          <button className="button" aria-pressed={open} onClick={() => setOpen(!open)}>
            Cover
          </button>
        </>
      }
      tray={
        <div className="wave-palettes">
          {(Object.keys(PALETTES) as PaletteName[]).map((name) => (
            <button key={name} aria-pressed={name === palette} onClick={() => setPalette(name)}>
              <svg viewBox="0 0 120 56" preserveAspectRatio="none" aria-hidden="true">
                {PALETTES[name].map((fill, index, { length }) => (
                  <path
                    key={fill}
                    fill={fill}
                    d={`M0 ${(index * 62) / length - 8}c20 0 20 8 40 8s20-12 40-12 20 8 40 8V56H0z`}
                  />
                ))}
              </svg>
              {name}
            </button>
          ))}
        </div>
      }
      controls={
        <OptionPanel
          schema={waveSchema}
          given={motion}
          onChange={(next) => {
            // Throws on a wrong value, which the field then shows.
            new Wave({ ...next, svgEl: 'svg' });
            setMotion(next);
          }}
          onReset={() => setMotion({ seed: 1 })}
        />
      }
      snippets={snippets(motion, PALETTES[palette])}
    >
      <img className="wave-scene" src={src} alt={alt} />
      <WaveOverlay
        ref={setOverlay}
        {...motion}
        open={open}
        onOpenChange={setOpen}
        colors={PALETTES[palette]}
        style={{ position: 'absolute', zIndex: 0 }}
      />
    </Studio>
  );
}
