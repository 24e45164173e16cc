import { defineSchema, type Schema } from '../../core/option-schema.js';
import { defaults, type ResolvedLettersOptions, rules } from './options.js';

export const lettersSchema: Schema<ResolvedLettersOptions> = defineSchema(rules, defaults, {
  tileSize: {
    group: 'Tiles',
    label: 'Tile size',
    description:
      "The side of a tile, in the source's pixels. It is drawn at the nearest whole number of pixels.",
    unit: 'px',
    slider: [2, 48, 1],
    overriddenBy: 'columns',
  },
  columns: {
    group: 'Tiles',
    label: 'Columns',
    description: 'How many tiles fit across the picture. It overrides the tile size.',
    defaultText: 'none',
    slider: [10, 320, 1],
  },
  scale: {
    group: 'Tiles',
    label: 'Scale',
    description: 'Enlarges the art, and keeps the characters sharp.',
    unit: '×',
    slider: [0.1, 6, 0.05],
  },
  characterDistribution: {
    group: 'Characters',
    label: 'Distribution',
    description:
      'ROW repeats the characters from left to right, COLUMN from top to bottom, and RANDOM in no order. DENSITY picks each by how much ink it has, and SHAPE by its outline too.',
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
    description: "The font's weight as in CSS, where 700 is bold.",
    slider: [100, 900, 100],
  },
  fontScale: {
    group: 'Characters',
    label: 'Font scale',
    description: 'The size of a character as a multiple of the tile, unless a font size is given.',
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
    description:
      'The palette is a range of HSL hues, which starts at this one. Go below 0 to pass through red.',
    unit: '°',
    slider: [-180, 360, 1],
  },
  hueMax: {
    group: 'Colour',
    label: 'Hue to',
    description: 'The hue at which the palette ends.',
    unit: '°',
    slider: [-180, 360, 1],
  },
  hueRotation: {
    group: 'Colour',
    label: 'Hue rotation',
    description:
      'How the hue changes from one character to the next. LINEAR_FORWARD adds a degree and wraps around, LINEAR_BACK_FORTH turns back at the ends, and SCATTERED follows a sine.',
  },
  saturation: {
    group: 'Colour',
    label: 'Saturation',
    description: 'The strength of the colours. At 0, they are grey.',
    unit: '%',
    slider: [0, 100, 1],
  },
  luminanceFactor: {
    group: 'Colour',
    label: 'Luminance',
    description: 'Multiplies the lightness of the colours, as measured in HSL.',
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
    description: 'The same seed always gives the same random choices.',
    defaultText: 'picked once',
  },
});
