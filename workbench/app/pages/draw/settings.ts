import { type AnimateOptions, Drawing } from 'limner/draw';
import { drawSchema } from 'limner/schema';
import { svg, toDOM } from 'limner/svg';
import { type SettingsSpec, without } from '../../parts/settings-url.js';
import { ICON_PREFIX } from './icons.js';
import { artworks } from './samples.js';

/** `artwork` is a sample's name, or an icon's after `ICON_PREFIX`. */
export type DrawSettings = Pick<AnimateOptions, keyof typeof drawSchema> & { artwork: string };

export const PRESETS = {
  Sketch: { type: 'stagger', duration: 3500, staggerDelay: 80, easing: 'easeInOut' },
  'One pen': { type: 'oneByOne', duration: 6000, easing: 'linear', fill: 'during' },
  Trace: { type: 'sync', duration: 3000, renderMode: 'outline', easing: 'easeInOut' },
  'Blue ink': {
    type: 'randomOrder',
    duration: 4000,
    fill: 'none',
    strokeColor: '#1f5b9e',
    easing: 'easeOut',
  },
  'By hand': { type: 'stagger', duration: 3500, easing: 'easeInOut', rough: true },
  Cartoon: { type: 'sync', duration: 2000, rough: true, hatch: 'solid', boil: true },
  Flipbook: { type: 'sync', duration: 2400, easing: 'steps(12)', fill: 'during', loop: true },
} satisfies Record<string, Partial<DrawSettings>>;

const names = artworks.map(({ name }) => name);

export const SETTINGS: SettingsSpec<DrawSettings> = {
  fields: {
    artwork: {
      type: 'text',
      allowed: `one of ${names.join(', ')}, or ${ICON_PREFIX} and an icon's name`,
      accepts: (value) =>
        typeof value === 'string' && (names.includes(value) || value.startsWith(ICON_PREFIX)),
    },
    ...drawSchema,
  },
  base: { artwork: names[0], seed: 1 },
  opening: PRESETS.Sketch,
  check: (value) => new Drawing(toDOM(svg.svg({})), without(value, 'artwork')).destroy(),
};
