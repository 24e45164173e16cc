import { distort, type DistortFilterOptions, type DistortOptions } from 'limner/distort';
import { Distort, DistortBackground, DistortBorder } from 'limner/react';
import { distortFilterSchema, kebabCase } from 'limner/schema';
import { type ReactElement, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Segmented } from '../../parts/segmented.js';
import { literal, type Snippets } from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import './distort.css';

const STATES = ['Default', 'Hover', 'Focus', 'Active'] as const;
type StateName = (typeof STATES)[number];
type Filters = Record<StateName, DistortFilterOptions>;

const OPENING: Filters = {
  Default: { scale: 6, baseFrequency: 0.025, animation: 'loop', animationInterval: 220 },
  Hover: { scale: 10, animationInterval: 120 },
  Focus: {},
  Active: { scale: 22, baseFrequency: 0.05 },
};

/** The filters that have any field, by their options' names. `more` goes into each. */
function toOptions(filters: Filters, more?: DistortFilterOptions): DistortOptions {
  return Object.fromEntries(
    Object.entries(filters)
      .filter(([state, filter]) => Object.keys(filter).length || (more && state === 'Default'))
      .map(([state, filter]) => [`${state.toLowerCase()}Filter`, { ...filter, ...more }]),
  );
}

function snippets(filters: Filters): Snippets {
  const written = Object.entries(toOptions(filters)).map(([name, filter]: [string, object]) => {
    const fields = Object.entries(filter).map(([field, value]) => `${field}: ${literal(value)}`);
    return [name, `{ ${fields.join(', ')} }`];
  });
  const lines = written.map(([name, filter]) => `  ${name}: ${filter},\n`).join('');
  return {
    ...componentSnippets({
      name: 'Distort',
      jsx: ['as="button"', ...written.map(([name, filter]) => `${name}={${filter}}`)],
      vue: ['as="button"', ...written.map(([name, filter]) => `:${kebabCase(name)}="${filter}"`)],
      content: 'Press me',
    }),
    JavaScript: `import { distort } from 'limner/distort';\n\ndistort(document.querySelector('button'), {\n${lines}});\n`,
  };
}

export function DistortPage(): ReactElement {
  const [filters, setFilters] = useState(OPENING);
  const [state, setState] = useState<StateName>('Default');
  const whole = toOptions(filters);
  const framed = toOptions(filters, { disable: true });

  return (
    <Studio
      title="Distortion"
      lede="Ink that will not keep still. Point at things, focus them and press them."
      sources={
        <Segmented label="State to edit" choices={STATES} value={state} onChange={setState} />
      }
      controls={
        <OptionPanel
          key={state}
          schema={distortFilterSchema}
          given={filters[state]}
          effective={{ ...filters.Default, disable: false }}
          onChange={(next) => {
            // Throws on a wrong value, which the field then shows.
            distort(document.createElement('div'), { defaultFilter: next }).destroy();
            setFilters({ ...filters, [state]: next });
          }}
          onReset={() => setFilters({ ...filters, [state]: {} })}
        />
      }
      snippets={snippets(filters)}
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
