import { clouds, type CloudsOptions, type SkyName } from 'limner/clouds';
import { Clouds } from 'limner/react';
import { cloudsSchema } from 'limner/schema';
import { type ReactElement, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { OptionPanel } from '../../parts/option-panel.js';
import {
  commandLine,
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import './clouds.css';

const WEATHER: Record<string, CloudsOptions & { sky?: SkyName }> = {
  Fair: { seed: 1 },
  Evening: { sky: 'sunset', range: 62, count: 9, seed: 2 },
  Thunder: { sky: 'storm', count: 12, speed: 2, seed: 3 },
  Moonlit: { sky: 'night', range: 40, speed: 0.5, seed: 4 },
  Wisps: { range: 96, count: 10, depth: 0.4, seed: 5 },
};

function snippets(options: CloudsOptions): Snippets {
  return {
    ...componentSnippets({
      name: 'Clouds',
      jsx: [...jsxAttributes(options), 'style={{ height: 400 }}'],
      vue: [...vueAttributes(options), 'style="height: 400px"'],
    }),
    DOM: `import { clouds } from 'limner/clouds';\n\nclouds(document.querySelector('.sky'), ${objectLiteral(options)});\n`,
    CLI: commandLine('clouds', undefined, 'sky.png', options),
  };
}

export function CloudsPage(): ReactElement {
  const [options, setOptions] = useState<CloudsOptions>(WEATHER.Fair);
  return (
    <Studio
      title="Clouds"
      lede="A sky that is painted once, and then drifts without a script."
      tray={
        <div className="clouds-weather">
          {Object.entries(WEATHER).map(([name, weather]) => (
            <button
              key={name}
              aria-pressed={weather === options}
              onClick={() => setOptions(weather)}
            >
              <Clouds {...weather} speed={0} className="clouds-thumbnail" />
              {name}
            </button>
          ))}
        </div>
      }
      controls={
        <OptionPanel
          schema={cloudsSchema}
          given={options}
          onChange={(next) => {
            // Throws on a wrong value, which the field then shows.
            clouds(document.createElement('div'), next).destroy();
            setOptions(next);
          }}
          onReset={() => setOptions(WEATHER.Fair)}
        />
      }
      snippets={snippets(options)}
    >
      <Clouds {...options} className="clouds-sky" />
    </Studio>
  );
}
