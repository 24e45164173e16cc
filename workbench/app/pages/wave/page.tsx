import { WaveOverlay, type WaveOverlayHandle } from 'limner/react';
import type { WaveMotion } from 'limner/wave';
import { type ReactElement, useEffect, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { samples } from '../../parts/samples.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import { PANEL, PRESETS, SETTINGS, splitColors } from './settings.js';
import { Swatch } from './swatch.js';
import './wave.css';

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
    HTML: elementSnippet(
      'wave',
      { colors: colors.join(', '), ...motion },
      {
        script: `const wave = document.querySelector('limner-wave');\nwindow.navigate = (change) => wave.transition(change);`,
      },
    ),
    JavaScript: `import { Wave } from 'limner/wave';\n\nconst overlay = \`<svg class="wave" style="position: fixed; inset: 0; width: 100%; height: 100%">\n${paths}</svg>\`;\ndocument.body.insertAdjacentHTML('beforeend', overlay);\n\nconst wave = new Wave(${objectLiteral({ svgEl: '.wave', ...motion })});\nwave.init();\n\nexport const navigate = (change) => wave.transition(change);\n`,
  };
}

export function WavePage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { color1, color2, color3, color4 } = settings.value;
  const [colors, motion] = splitColors(settings.value);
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
  }, [wave, settings.value]);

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
      settings={settings}
      tray={
        <Presets settings={settings} presets={PRESETS} keep={['seed']}>
          {(preset) => <Swatch settings={preset} />}
        </Presets>
      }
      controls={
        <OptionPanel
          schema={PANEL}
          given={settings.value}
          onChange={settings.set}
          onReset={() => settings.set({ color1, color2, color3, color4 })}
        />
      }
      snippets={snippets(motion, colors)}
    >
      <img className="wave-scene" src={src} alt={alt} />
      <WaveOverlay
        ref={setOverlay}
        {...motion}
        open={open}
        onOpenChange={setOpen}
        colors={colors}
        style={{ position: 'absolute', zIndex: 0 }}
      />
    </Studio>
  );
}
