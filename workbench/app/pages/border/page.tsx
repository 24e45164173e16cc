import { borderPresets } from 'limner/border';
import { SvgBorder } from 'limner/react';
import type { ReactElement } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import {
  jsxAttributes,
  literal,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import './border.css';
import { type BorderSettings, type Frame, frameOf, PANEL, PRESETS, SETTINGS } from './settings.js';

const THUMBNAIL_SCALE = 0.4;

function snippets({ shape, params, props }: Frame): Snippets {
  const setUp = `const figures = borderPresets.${shape}(${objectLiteral(params)});`;
  const extras = Object.entries(props).map(([name, value]) => `, ${name}: ${literal(value)}`);
  return {
    JavaScript: `import { borderPresets, svgBorder } from 'limner/border';\n\n${setUp}\n\nsvgBorder(document.querySelector('.card'), { figures${extras.join('')} });\n`,
    HTML: elementSnippet(
      'border',
      { figures: borderPresets[shape](params), ...props },
      { content: ['<p>Your content</p>'] },
    ),
    ...componentSnippets({
      name: 'SvgBorder',
      imports: "import { borderPresets } from 'limner/border';\n",
      setUp,
      jsx: ['figures={figures}', ...jsxAttributes(props)],
      vue: [':figures="figures"', ...vueAttributes(props)],
      content: '<p>Your content</p>',
    }),
  };
}

function Thumbnail({ shape, params }: Frame): ReactElement {
  const small = {
    size: (params.size ?? 0) * THUMBNAIL_SCALE,
    radius: Number(params.radius ?? 0) * THUMBNAIL_SCALE,
    strokeWidth: 2,
    glow: 0,
  };
  return (
    <div className="border-thumbnail">
      <SvgBorder figures={borderPresets[shape]({ ...params, ...small })} />
    </div>
  );
}

export function BorderPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { shape, ...options } = settings.value;
  const frame = frameOf(settings.value);

  return (
    <Studio
      title="Shaped borders"
      lede="Drag the corner of the dashed box. The frame follows, and its corners keep their shape."
      settings={settings}
      tray={
        <Presets settings={settings} presets={PRESETS} keep={['clip']}>
          {(preset) => <Thumbnail {...frameOf(preset as BorderSettings)} />}
        </Presets>
      }
      controls={
        <OptionPanel
          schema={PANEL}
          given={options}
          onChange={(next) => settings.set({ shape, ...next })}
          onReset={() => settings.set({ shape })}
        />
      }
      snippets={snippets(frame)}
    >
      <div className="border-sizer">
        <SvgBorder figures={borderPresets[shape](frame.params)} {...frame.props}>
          {frame.props.clip ? (
            <img src="/samples/coffee.jpg" alt="A cup of espresso" />
          ) : (
            <div className="border-card">
              <p className="caption">Admit one</p>
              <h2>An evening of ink and light</h2>
              <p className="caption">Doors at seven, in the old print works.</p>
            </div>
          )}
        </SvgBorder>
      </div>
    </Studio>
  );
}
