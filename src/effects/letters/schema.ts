import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, type ResolvedLettersOptions, rules } from './options.js';

export const lettersSchema: Schema<ResolvedLettersOptions> = defineSchema(rules, defaults, {
  tileSize: {
    group: 'Tiles',
    label: 'Tile size',
    description:
      'Side of a tile in the picture. It is drawn at the nearest whole number of pixels.',
    unit: 'px',
    slider: [2, 48, 1],
    overriddenBy: 'columns',
  },
  columns: {
    group: 'Tiles',
    label: 'Columns',
    description: 'Tiles across. While it is given, it wins over the tile size.',
    defaultText: 'none',
    slider: [10, 320, 1],
  },
  scale: {
    group: 'Tiles',
    label: 'Scale',
    description: 'Draws larger, with crisp glyphs.',
    unit: '×',
    slider: [0.1, 6, 0.05],
  },
  characterDistribution: {
    group: 'Characters',
    label: 'Distribution',
    description:
      'ROW lays the pool left to right, COLUMN top to bottom, RANDOM in no order. DENSITY picks by ink, SHAPE by ink and outline.',
  },
  characterPool: {
    group: 'Characters',
    label: 'Pool',
    description: 'The characters to use. DENSITY and SHAPE default to printable ASCII.',
  },
  fontFamily: {
    group: 'Characters',
    label: 'Font',
    description: "A font's name, or a list as in CSS.",
  },
  fontWeight: {
    group: 'Characters',
    label: 'Weight',
    description: 'As in CSS, where 700 is bold.',
    slider: [100, 900, 100],
  },
  fontScale: {
    group: 'Characters',
    label: 'Font scale',
    description: 'Size of a character in tiles, while no font size is given.',
    unit: '×',
    slider: [0.5, 3, 0.01],
    overriddenBy: 'fontSize',
  },
  fontSize: {
    group: 'Characters',
    label: 'Font size',
    description: 'Size of a character.',
    unit: 'px',
    defaultText: 'tile × font scale',
    slider: [2, 72, 0.5],
  },
  colorMode: {
    group: 'Colour',
    label: 'Mode',
    description: "Tint from the palette, or keep each tile's own colour.",
  },
  hueMin: {
    group: 'Colour',
    label: 'Hue from',
    description: 'One end of the palette on the HSL circle. Go below 0 to pass through red.',
    unit: '°',
    slider: [-180, 360, 1],
  },
  hueMax: {
    group: 'Colour',
    label: 'Hue to',
    description: 'The other end of the palette.',
    unit: '°',
    slider: [-180, 360, 1],
  },
  hueRotation: {
    group: 'Colour',
    label: 'Hue rotation',
    description:
      'LINEAR_FORWARD moves one degree a tile and wraps, LINEAR_BACK_FORTH bounces, SCATTERED follows a sine.',
  },
  saturation: {
    group: 'Colour',
    label: 'Saturation',
    description: '0 is grey.',
    unit: '%',
    slider: [0, 100, 1],
  },
  luminanceFactor: {
    group: 'Colour',
    label: 'Luminance',
    description: 'Scales HSL lightness.',
    unit: '%',
    slider: [0, 300, 1],
  },
  backgroundColor: {
    group: 'Colour',
    label: 'Background',
    description: 'Any CSS colour, or transparent. A canvas cannot see var() or currentColor.',
    format: 'color',
  },
  focusGradientOpacity: {
    group: 'Finish',
    label: 'Focus',
    description: 'Strength of a centred radial shade that fades the edges into the background.',
    slider: [0, 1, 0.01],
  },
  jitterProbability: {
    group: 'Finish',
    label: 'Jitter chance',
    description: 'The chance that a character is displaced.',
    slider: [0, 1, 0.01],
  },
  maxJitterOffsetX: {
    group: 'Finish',
    label: 'Jitter across',
    description: 'The furthest move left or right.',
    unit: 'px',
    slider: [0, 24, 1],
  },
  maxJitterOffsetY: {
    group: 'Finish',
    label: 'Jitter down',
    description: 'The furthest move up or down.',
    unit: 'px',
    slider: [0, 24, 1],
  },
  seed: {
    group: 'Finish',
    label: 'Seed',
    description: 'Fixes all that is random.',
    defaultText: 'picked once',
  },
});
