import type { CloudsOptions } from 'limner/clouds';
import { Clouds } from 'limner/react';
import { cloudsSchema } from 'limner/schema';
import type { ReactElement } from 'react';
import { RecipeBar } from '../../folder/recipe-bar.js';
import { componentSnippets } from '../../parts/component-snippets.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import {
  commandLine,
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import './clouds.css';
import { PRESETS, SETTINGS } from './settings.js';

function snippets(options: CloudsOptions): Snippets {
  return {
    ...componentSnippets({
      name: 'Clouds',
      jsx: [...jsxAttributes(options), 'style={{ height: 400 }}'],
      vue: [...vueAttributes(options), 'style="height: 400px"'],
    }),
    JavaScript: `import { clouds } from 'limner/clouds';\n\nclouds(document.querySelector('.sky'), ${objectLiteral(options)});\n`,
    CLI: commandLine('clouds', undefined, 'sky.png', options),
  };
}

export function CloudsPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const options = settings.value;
  return (
    <Studio
      title="Clouds"
      lede="A sky that is painted once, and then drifts without a script."
      settings={settings}
      tray={
        <Presets settings={settings} presets={PRESETS}>
          {(preset) => <Clouds {...preset} speed={0} />}
        </Presets>
      }
      recipe={<RecipeBar effect="clouds" settings={settings} />}
      controls={
        <OptionPanel
          schema={cloudsSchema}
          given={options}
          onChange={settings.set}
          onReset={() => settings.set({})}
        />
      }
      snippets={snippets(options)}
    >
      <Clouds {...options} className="clouds-sky" />
    </Studio>
  );
}
