import { defineSchema, type Schema } from '../../core/option-schema.js';
import { type Look, lookDefaults, lookRules } from './options.js';

export const drawSchema: Schema<Look> = defineSchema<keyof Look>(lookRules, lookDefaults, {
  type: { group: 'Timing', label: 'Pattern', description: 'How the shapes share the time.' },
  order: {
    group: 'Timing',
    label: 'Order',
    description:
      'The order in which the shapes are drawn. With nearest, the pen moves to the closest shape next.',
  },
  duration: {
    group: 'Timing',
    label: 'Duration',
    description: 'The time for the whole drawing, including its fills.',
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
    description:
      "The time from one shape's start to the next one's. It is shortened to fit the duration.",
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
    description: 'With reverse, the picture starts complete and is undrawn.',
  },
  loop: {
    group: 'Timing',
    label: 'Loop',
    description: 'Plays for ever or, given a number, that many times in all.',
  },
  seed: {
    group: 'Timing',
    label: 'Seed',
    description: 'The same seed always gives the same random order and the same rough lines.',
    defaultText: 'picked once',
  },
  fill: {
    group: 'Ink',
    label: 'Fill',
    description: 'Whether fills fade in after the line, fade in during it, or never show.',
  },
  range: {
    group: 'Ink',
    label: 'Range',
    description: 'The part of each line that shows, or the parts that it moves through.',
    defaultText: 'all of it',
    suggestions: [
      '0 100%',
      '20% 80%',
      '50% 50%, 0 100%',
      '-25% 0, 100% 125%',
      '0 0, 0 100%, 100% 100%',
    ],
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
    description:
      'Draws basic shapes, such as circles and rects, as well as paths. If false, they fade in.',
  },
  rough: {
    group: 'By hand',
    label: 'Rough',
    description: 'Redraws the artwork with wobbly lines and hatched fills.',
  },
  roughness: {
    group: 'By hand',
    label: 'Roughness',
    description: 'With rough, how far the lines stray.',
    slider: [0, 4, 0.1],
  },
  hatch: {
    group: 'By hand',
    label: 'Hatch',
    description: 'With rough, fills become parallel lines, lines that cross, or stay solid.',
  },
  hatchGap: {
    group: 'By hand',
    label: 'Hatch gap',
    description: 'The space between hatching lines, as a multiple of the usual space.',
    slider: [0.5, 4, 0.05],
  },
  hatchAngle: {
    group: 'By hand',
    label: 'Hatch angle',
    description: 'The slope of hatching lines, in degrees anticlockwise from horizontal.',
    slider: [-90, 90, 1],
  },
  boil: {
    group: 'By hand',
    label: 'Boil',
    description: 'With rough, keeps the lines trembling, as in a cartoon.',
  },
  renderMode: {
    group: 'Beneath',
    label: 'Show',
    description:
      'With outline, the whole picture shows in outline from the start, under the drawing.',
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
