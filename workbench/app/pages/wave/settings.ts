import { type OptionSchema, waveSchema } from 'limner/schema';
import type { WaveMotion } from 'limner/wave';
import type { SettingsSpec } from '../../parts/settings-url.js';

const LAYERS = ['color1', 'color2', 'color3', 'color4'] as const;

export type WaveSettings = WaveMotion & Partial<Record<(typeof LAYERS)[number], string>>;

function layerOption(index: number): OptionSchema {
  return {
    type: 'text',
    format: 'color',
    group: 'Colours',
    label: `Layer ${index + 1}`,
    description: 'From back to front. A layer without a colour is left out.',
    defaultText: 'none',
    allowed: 'a CSS colour',
    // No quotes or brackets, as the code to copy has the colours in markup.
    accepts: (value) =>
      typeof value === 'string' && /^[\w#(),.%/ -]+$/.test(value) && CSS.supports('color', value),
  };
}

export const PANEL = {
  ...waveSchema,
  ...Object.fromEntries(LAYERS.map((name, index) => [name, layerOption(index)])),
};

function preset(colors: string[], motion: WaveMotion): WaveSettings {
  return { ...motion, ...Object.fromEntries(colors.map((color, index) => [LAYERS[index], color])) };
}

export const PRESETS = {
  Ember: preset(['#f6b756', '#e4572e', '#35183f'], { numberPoints: 5, delayPaths: 0.15 }),
  Tide: preset(['#b8ecdf', '#4cb8c4', '#1f6f9c', '#0d2a4a'], {
    numberPoints: 8,
    waveAmplitude: 20,
    duration: 1.4,
    delayPaths: 0.2,
  }),
  Moss: preset(['#e3e8a8', '#7fa650', '#1f3d2b'], {
    numberPoints: 3,
    waveAmplitude: 60,
    from: 'left',
  }),
  Blossom: preset(['#ffe0d6', '#f9a1b5', '#c9519a', '#4a1d62'], {
    numberPoints: 6,
    waveAmplitude: 50,
    from: 'top',
    delayPaths: 0.1,
  }),
  Ink: preset(['#c9c1b2', '#27365e'], {
    waveAmplitude: 0,
    from: 'right',
    duration: 0.6,
    delayPaths: 0.1,
  }),
};

export const SETTINGS: SettingsSpec<WaveSettings> = {
  fields: PANEL,
  base: { seed: 1, color1: PRESETS.Ember.color1 },
  opening: PRESETS.Ember,
};

export function splitColors({
  color1,
  color2,
  color3,
  color4,
  ...motion
}: WaveSettings): [colors: string[], motion: WaveMotion] {
  return [[color1, color2, color3, color4].filter((color) => color !== undefined), motion];
}
