import { Distort, DistortBackground, DistortBorder } from 'limner/react';
import type { ReactElement } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { capitalised } from '../../parts/messages.js';
import { groupOf, inGroup } from '../../parts/nested.js';
import { OptionPanel, type OptionValues } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { Segmented } from '../../parts/segmented.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import './distort.css';
import { filtersOf, PANEL, PRESETS, SETTINGS, STATES } from './settings.js';

function snippets(options: object): Snippets {
  const props = { as: 'button', ...options };
  return {
    JavaScript: `import { distort } from 'limner/distort';\n\ndistort(document.querySelector('button'), ${objectLiteral(options)});\n`,
    HTML: elementSnippet(
      'distort',
      { ...options, style: 'display: inline-block' },
      { content: ['<button>Press me</button>'] },
    ),
    ...componentSnippets({
      name: 'Distort',
      jsx: jsxAttributes(props),
      vue: vueAttributes(props),
      content: 'Press me',
    }),
  };
}

export function DistortPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { state, seed } = settings.value;
  const whole = { ...filtersOf(settings.value), seed };
  const framed = { ...filtersOf(settings.value, { disable: true }), seed };

  function tune({ seed, ...filter }: OptionValues): void {
    const others = Object.entries(settings.value).filter(([path]) => !path.startsWith(`${state}.`));
    settings.set({
      ...Object.fromEntries(others),
      ...inGroup(state, filter),
      seed: seed as string,
    });
  }

  return (
    <Studio
      title="Distortion"
      lede="Ink that will not keep still. Point at things, focus them and press them."
      settings={settings}
      sources={
        <Segmented
          label="State to edit"
          choices={STATES}
          nameOf={capitalised}
          value={state}
          // No step of its own: Undo then comes back to the state in which a change was made.
          onChange={(next) => settings.amend({ state: next })}
        />
      }
      tray={
        <Presets settings={settings} presets={PRESETS} keep={['state', 'seed']}>
          {(preset) => (
            <Distort
              {...filtersOf(preset)}
              seed={1}
              reducedMotion="always"
              className="distort-specimen"
            >
              Ink
            </Distort>
          )}
        </Presets>
      }
      controls={
        <OptionPanel
          key={state}
          schema={PANEL}
          given={{ ...groupOf(settings.value, state), seed }}
          effective={{ ...groupOf(settings.value, 'default'), disable: false }}
          onChange={tune}
          onReset={() => tune({})}
        />
      }
      snippets={snippets(whole)}
    >
      <div className="distort-sheet">
        <Distort {...whole} as="p" className="distort-title">
          Wet <em>ink</em>
        </Distort>
        <Distort {...whole} as="hr" />
        <Distort {...framed} className="distort-card">
          <DistortBackground />
          <DistortBorder />
          The frame wobbles; the words stay crisp.
        </Distort>
        <div className="distort-row">
          <Distort {...whole} as="input" aria-label="Sample field" placeholder="Write here" />
          <Distort {...whole} as="button">
            Press me
          </Distort>
        </div>
      </div>
    </Studio>
  );
}
