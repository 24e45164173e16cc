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
      description: 'Cells across.',
      slider: [10, 240, 1],
    },
    cellAspect: {
      group: 'Cells',
      label: 'Cell shape',
      description: "A cell's height over its width.",
      defaultText: "the glyphs' own",
      slider: [0.5, 3, 0.01],
    },
    characterSet: {
      group: 'Characters',
      label: 'Set',
      description:
        'pool uses the pool and the font. The others are shapes, and each cell gets the shape and the two colours that suit it best. blocks has quadrants and eighths.',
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
      description: 'How readily a cell on an edge gets a stroke that follows it.',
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
      description: "Each cell's own colour, a tint from the palette, or one ink.",
    },
    backgroundColor: { ...lettersSchema.backgroundColor, label: 'Paper' },
    cellBackground: {
      group: 'Colour',
      label: 'Cell background',
      description: "How much of its colour a cell's own background takes.",
      slider: [0, 1, 0.01],
    },
    compensation: {
      group: 'Colour',
      label: 'Compensation',
      description: 'How fully colour makes up for the part of a cell that a glyph leaves bare.',
      slider: [0, 1, 0.01],
    },
    saturation: lettersSchema.saturation,
    luminanceFactor: lettersSchema.luminanceFactor,
    color: {
      group: 'Ink',
      label: 'Ink',
      description: 'The colour of the ink mode.',
      defaultText: 'black or white',
      format: 'color',
    },
    fade: {
      group: 'Ink',
      label: 'Fade',
      description: 'How much fainter the ink is where little is wanted.',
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
      description: 'Drops of light that fall down the columns.',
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
