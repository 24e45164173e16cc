import { defineSchema, type Schema } from '../core/option-schema.js';
import { type Motion, motionRules } from './motion.js';
import { DEFAULT_MOTION } from './timeline.js';

const group = 'Motion';

export const motionSchema: Schema<Motion> = defineSchema(motionRules, DEFAULT_MOTION, {
  durationMs: {
    group,
    label: 'Duration',
    description: 'The length of one play, from start to end.',
    unit: 'ms',
    slider: [200, 10_000, 100],
  },
  fps: { group, label: 'Frame rate', description: 'Frames a second.', slider: [1, 60, 1] },
  loop: {
    group,
    label: 'Loop',
    description: 'Whether it plays without end, or how many times it plays.',
  },
  stillAt: {
    group,
    label: 'Still at',
    description: 'The moment that a still picture of the art shows, as a share of one play.',
    defaultText: 'where its ramps end',
    slider: [0, 1, 0.01],
  },
});
