import { type BorderPresetOptions, borderPresets } from 'limner/border';
import { SvgBorder } from 'limner/react';
import { borderFigureSchema, type OptionSchema } from 'limner/schema';
import { type ReactElement, useState } from 'react';
import { componentSnippets } from '../../parts/component-snippets.js';
import { OptionPanel, type OptionValues } from '../../parts/option-panel.js';
import { objectLiteral, type Snippets } from '../../parts/snippets.js';
import { Studio } from '../../parts/studio.js';
import './border.css';

type PresetName = keyof typeof borderPresets;

const LOOKS: Record<PresetName, { title: string; options: OptionValues }> = {
  notch: {
    title: 'Notch',
    options: {
      size: 44,
      radius: 8,
      stroke: '#f2994a',
      strokeEnd: '#d6336c',
      strokeWidth: 3,
      glow: 12,
    },
  },
  bevel: {
    title: 'Bevel',
    options: { size: 26, stroke: '#12b5cb', strokeEnd: '#7950f2', strokeWidth: 3 },
  },
  ticket: {
    title: 'Ticket',
    options: { size: 18, radius: 14, stroke: '#c98a1b', strokeWidth: 2, fill: '#f2b15430' },
  },
  speechBubble: {
    title: 'Speech bubble',
    options: { size: 24, radius: 28, stroke: '#2f9e6b', strokeWidth: 2.5, fill: '#2f9e6b20' },
  },
  cornerBrackets: {
    title: 'Corner brackets',
    options: { size: 34, stroke: '#e4572e', strokeWidth: 4 },
  },
};

const { radius, stroke, strokeWidth, ...paint } = borderFigureSchema;

/** A figure's own parameters, and what this page adds to them. */
const SCHEMA: Record<string, OptionSchema> = {
  size: {
    ...strokeWidth,
    group: 'Shape',
    label: 'Size',
    description: 'Of the cut, notch, tail or bracket.',
    slider: [0, 80, 1],
    default: undefined,
  },
  radius,
  drawn: {
    ...strokeWidth,
    group: 'Shape',
    label: 'Drawn',
    description: 'How much of the stroke is drawn.',
    unit: '%',
    slider: [0, 100, 1],
    default: 100,
  },
  stroke,
  strokeEnd: {
    ...stroke,
    label: 'Gradient to',
    description: 'A second colour for the stroke.',
    default: undefined,
  },
  strokeWidth,
  ...paint,
  clip: {
    type: 'boolean',
    allowed: 'true or false',
    accepts: () => true,
    group: 'Shape',
    label: 'Clip a photo',
    description: 'Cuts the content to the shape.',
    default: false,
  },
};

interface Settings {
  params: BorderPresetOptions;
  props: { clip?: boolean; drawProgress?: number[] };
}

/** Throws on a wrong value. */
function settingsOf(name: PresetName, { strokeEnd, drawn, clip, ...rest }: OptionValues): Settings {
  const params: BorderPresetOptions = { ...rest };
  if (strokeEnd) params.stroke = [String(rest.stroke ?? stroke.default), String(strokeEnd)];
  const figures = borderPresets[name](params);
  if (typeof (drawn ?? 0) !== 'number') throw new Error('Drawn must be a number from 0 to 100');
  const props: Settings['props'] = {};
  // Brackets enclose nothing to cut to.
  if (clip && figures.length === 1) props.clip = true;
  if (drawn !== undefined) props.drawProgress = figures.map(() => Number(drawn) / 100);
  return { params, props };
}

function snippets(name: PresetName, { params, props }: Settings): Snippets {
  const setUp = `const figures = borderPresets.${name}(${objectLiteral(params)});`;
  const entries = Object.entries(props).map(([key, value]) => [key, JSON.stringify(value)]);
  const extras = entries.map(([key, value]) => `, ${key}: ${value}`).join('');
  return {
    ...componentSnippets({
      name: 'SvgBorder',
      imports: "import { borderPresets } from 'limner/border';\n",
      setUp,
      jsx: ['figures={figures}', ...entries.map(([key, value]) => `${key}={${value}}`)],
      vue: [':figures="figures"', ...entries.map(([key, value]) => `:${key}="${value}"`)],
      content: '<p>Your content</p>',
    }),
    JavaScript: `import { borderPresets, svgBorder } from 'limner/border';\n\n${setUp}\n\nsvgBorder(document.querySelector('.card'), { figures${extras} });\n`,
  };
}

export function BorderPage(): ReactElement {
  const [name, setName] = useState<PresetName>('notch');
  const [options, setOptions] = useState(LOOKS.notch.options);
  const settings = settingsOf(name, options);

  function pick(next: PresetName): void {
    setName(next);
    setOptions({ ...LOOKS[next].options, ...(options.clip ? { clip: true } : {}) });
  }

  return (
    <Studio
      title="Shaped borders"
      lede="Drag the corner of the dashed box. The frame follows, and its corners keep their shape."
      tray={
        <div className="border-presets">
          {(Object.keys(LOOKS) as PresetName[]).map((preset) => {
            const { params } = settingsOf(preset, LOOKS[preset].options);
            const small = {
              size: (params.size ?? 0) / 2.5,
              radius: Number(params.radius ?? 0) / 2.5,
              strokeWidth: 2,
              glow: 0,
            };
            return (
              <button key={preset} aria-pressed={preset === name} onClick={() => pick(preset)}>
                <SvgBorder figures={borderPresets[preset]({ ...params, ...small })} />
                {LOOKS[preset].title}
              </button>
            );
          })}
        </div>
      }
      controls={
        <OptionPanel
          schema={SCHEMA}
          given={options}
          onChange={(next) => {
            settingsOf(name, next);
            setOptions(next);
          }}
          onReset={() => setOptions(LOOKS[name].options)}
        />
      }
      snippets={snippets(name, settings)}
    >
      <div className="border-sizer">
        <SvgBorder figures={borderPresets[name](settings.params)} {...settings.props}>
          {settings.props.clip ? (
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
