import { type BorderPresetOptions, borderPresets } from 'limner/border';
import { borderFigureSchema, type OptionSchema } from 'limner/schema';
import type { OptionValues } from '../../parts/option-panel.js';
import { oneOf, type SettingsSpec } from '../../parts/settings-url.js';

export type Shape = keyof typeof borderPresets;
export type BorderSettings = OptionValues & { shape: Shape };

export const PRESETS = {
  Notch: {
    shape: 'notch',
    size: 44,
    radius: 8,
    stroke: '#f2994a',
    strokeEnd: '#d6336c',
    strokeWidth: 3,
    glow: 12,
  },
  Bevel: { shape: 'bevel', size: 26, stroke: '#12b5cb', strokeEnd: '#7950f2', strokeWidth: 3 },
  Ticket: {
    shape: 'ticket',
    size: 18,
    radius: 14,
    stroke: '#c98a1b',
    strokeWidth: 2,
    fill: '#f2b15430',
  },
  'Speech bubble': {
    shape: 'speechBubble',
    size: 24,
    radius: 28,
    stroke: '#2f9e6b',
    strokeWidth: 2.5,
    fill: '#2f9e6b20',
  },
  'Corner brackets': { shape: 'cornerBrackets', size: 34, stroke: '#e4572e', strokeWidth: 4 },
} satisfies Record<string, BorderSettings>;

const { radius, stroke, strokeWidth, ...paint } = borderFigureSchema;

/** A figure's own parameters, and what this page adds to them. */
export const PANEL: Record<string, OptionSchema> = {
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
    max: 100,
    allowed: 'a number from 0 to 100',
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= 100,
    unit: '%',
    slider: [0, 100, 1],
    default: 100,
  },
  stroke,
  strokeEnd: {
    ...stroke,
    label: 'Gradient to',
    description: 'A second colour for the stroke.',
    defaultText: 'none',
    default: undefined,
  },
  strokeWidth,
  ...paint,
  clip: {
    type: 'boolean',
    allowed: 'true or false',
    accepts: (value) => typeof value === 'boolean',
    group: 'Shape',
    label: 'Clip a photo',
    description: 'Cuts the content to the shape.',
    default: false,
  },
};

export interface Frame {
  shape: Shape;
  params: BorderPresetOptions;
  props: { clip?: boolean; drawProgress?: number[] };
}

/** Throws on a wrong value. */
export function frameOf({ shape, strokeEnd, drawn, clip, ...rest }: BorderSettings): Frame {
  const params: BorderPresetOptions = { ...rest };
  if (strokeEnd) params.stroke = [String(rest.stroke), String(strokeEnd)];
  const figures = borderPresets[shape](params);
  const props: Frame['props'] = {};
  // Brackets enclose nothing to cut to.
  if (clip && figures.length === 1) props.clip = true;
  if (drawn !== undefined) props.drawProgress = figures.map(() => Number(drawn) / 100);
  return { shape, params, props };
}

export const SETTINGS: SettingsSpec<BorderSettings> = {
  fields: { shape: oneOf(Object.keys(borderPresets)), ...PANEL },
  // Unlike the default black, this shows in both themes.
  base: { shape: 'notch', stroke: 'currentColor' },
  opening: PRESETS.Notch,
  check: frameOf,
};
