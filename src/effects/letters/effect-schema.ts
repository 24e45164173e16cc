import { describeEffect, type EffectSchema } from '../../pipeline/describe-effect.js';
import { letters } from './effect.js';
import { lettersSchema } from './schema.js';

export const schema: EffectSchema = describeEffect(letters, {
  label: 'Letters',
  description: 'Draws the picture in characters: letters, blocks or braille.',
  options: {
    columns: {
      group: 'Cells',
      label: 'Columns',
      description: 'How many characters fit across the picture. Each has one cell.',
      slider: [10, 240, 1],
    },
    cellAspect: {
      group: 'Cells',
      label: 'Cell shape',
      description: "A cell's height divided by its width.",
      defaultText: "the glyphs' own",
      slider: [0.5, 3, 0.01],
    },
    characterSet: {
      group: 'Characters',
      label: 'Set',
      description:
        'With pool, cells hold text from the character pool. With the others, each cell gets the shape and the two colours that suit it best. The set blocks has both quadrants and eighths.',
    },
    characterPool: {
      group: 'Characters',
      label: 'Pool',
      description: 'The characters to use.',
      defaultText: 'printable ASCII',
    },
    characterDistribution: lettersSchema.characterDistribution,
    variety: {
      group: 'Characters',
      label: 'Variety',
      description:
        'How far DENSITY strays from the best character, so that even areas get mixed ones.',
      slider: [0, 1, 0.01],
    },
    edges: {
      group: 'Characters',
      label: 'Edges',
      description:
        'How readily a cell on an edge in the picture gets a character that slants along that edge.',
      slider: [0, 1, 0.01],
    },
    fontFamily: {
      group: 'Font',
      label: 'Font',
      description: "A font's name, or a list as in CSS.",
      defaultText: 'built in',
    },
    fontFile: {
      group: 'Font',
      label: 'Font file',
      description: 'A TTF, OTF, WOFF or WOFF2 font: a path in Node, and a URL in a page.',
      defaultText: 'none',
      format: 'file',
    },
    fontWeight: { ...lettersSchema.fontWeight, group: 'Font' },
    fontScale: {
      group: 'Font',
      label: 'Font scale',
      description: 'Size of a character, where 1 fits its cell.',
      unit: '×',
      slider: [0.5, 3, 0.01],
    },
    colorMode: {
      group: 'Colour',
      label: 'Mode',
      description:
        "Whether characters take the picture's colours, hues from the palette, or one ink colour.",
    },
    backgroundColor: { ...lettersSchema.backgroundColor, label: 'Paper' },
    cellBackground: {
      group: 'Colour',
      label: 'Cell background',
      description: "How strongly each cell's background is filled with the picture's colour there.",
      slider: [0, 1, 0.01],
    },
    compensation: {
      group: 'Colour',
      label: 'Compensation',
      description:
        "How far a character's colour is boosted to make up for the background that shows around it.",
      slider: [0, 1, 0.01],
    },
    saturation: lettersSchema.saturation,
    luminanceFactor: lettersSchema.luminanceFactor,
    color: {
      group: 'Ink',
      label: 'Ink',
      description: 'The colour of the characters when the colour mode is ink.',
      defaultText: 'black or white',
      format: 'color',
    },
    fade: {
      group: 'Ink',
      label: 'Fade',
      description:
        'In the ink mode, how much fainter characters are where the picture needs little ink.',
      slider: [0, 1, 0.01],
    },
    hueMin: { ...lettersSchema.hueMin, group: 'Palette' },
    hueMax: { ...lettersSchema.hueMax, group: 'Palette' },
    hueRotation: { ...lettersSchema.hueRotation, group: 'Palette' },
    focusGradientOpacity: lettersSchema.focusGradientOpacity,
    jitterProbability: lettersSchema.jitterProbability,
    jitterX: { ...lettersSchema.maxJitterOffsetX, unit: 'cells', slider: [0, 1, 0.01] },
    jitterY: { ...lettersSchema.maxJitterOffsetY, unit: 'cells', slider: [0, 1, 0.01] },
    shimmer: {
      group: 'Motion',
      label: 'Shimmer',
      description: 'The share of cells that keep changing their character, with a glint.',
      slider: [0, 1, 0.01],
    },
    rain: {
      group: 'Motion',
      label: 'Rain',
      description: 'Adds drops of light that fall down the columns.',
      slider: [0, 1, 0.01],
    },
    typed: {
      group: 'Motion',
      label: 'Typed',
      description:
        'The share of cells that are typed so far. A ramp from 0 to 1 types the picture in.',
      slider: [0, 1, 0.01],
    },
  },
});
