import { defineSchema, type Schema } from '../../core/option-schema.js';
import { type Look, lookDefaults, lookRules } from './options.js';

export const drawSchema: Schema<Look> = defineSchema<keyof Look>(lookRules, lookDefaults, {
  type: { group: 'Timing', label: 'Order', description: 'The order in which shapes are drawn.' },
  duration: {
    group: 'Timing',
    label: 'Duration',
    description: 'The whole drawing, fills included.',
    unit: 'ms',
    slider: [200, 8000, 50],
  },
  delay: {
    group: 'Timing',
    label: 'Delay',
    description: 'The wait before it starts.',
    unit: 'ms',
    slider: [0, 3000, 50],
  },
  staggerDelay: {
    group: 'Timing',
    label: 'Stagger',
    description: "From one shape's start to the next. It shrinks to fit the duration.",
    unit: 'ms',
    slider: [0, 400, 5],
  },
  easing: {
    group: 'Timing',
    label: 'Easing',
    description:
      "How each shape's line gathers speed: linear, easeIn, easeOut, easeInOut, easeInBack, easeOutBounce, easeOutElastic or a CSS easing.",
    suggestions: [
      'linear',
      'easeIn',
      'easeOut',
      'easeInOut',
      'easeInBack',
      'easeOutBounce',
      'easeOutElastic',
      'ease',
      'steps(12)',
    ],
  },
  direction: {
    group: 'Timing',
    label: 'Direction',
    description: 'Reversed, it starts complete and undraws.',
  },
  loop: {
    group: 'Timing',
    label: 'Loop',
    description: 'Plays for ever or, given a number, that many times in all.',
  },
  seed: {
    group: 'Timing',
    label: 'Seed',
    description: 'Fixes the random order.',
    defaultText: 'picked once',
  },
  fill: {
    group: 'Ink',
    label: 'Fill',
    description: 'Fills fade in after or during the stroke, or stay away.',
  },
  strokeColor: {
    group: 'Ink',
    label: 'Line colour',
    description: 'Replaces the colour of every line.',
    format: 'color',
    defaultText: "the artwork's",
  },
  strokeWidth: {
    group: 'Ink',
    label: 'Line width',
    description: 'Replaces the width of every line, in the units of the viewBox.',
    slider: [0.1, 12, 0.1],
    defaultText: "the artwork's",
  },
  convertShapes: {
    group: 'Ink',
    label: 'Draw shapes',
    description: 'Draws circles, rects, lines and the like too. Otherwise they fade in.',
  },
  renderMode: {
    group: 'Beneath',
    label: 'Show',
    description: 'An outline shows the whole figure underneath.',
  },
  outlineColor: {
    group: 'Beneath',
    label: 'Colour',
    description: 'The colour of the outline.',
    format: 'color',
  },
  outlineOpacity: {
    group: 'Beneath',
    label: 'Opacity',
    description: 'The opacity of the outline.',
    slider: [0, 1, 0.01],
  },
});
