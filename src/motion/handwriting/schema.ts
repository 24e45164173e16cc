import { defineSchema, type Schema } from '../../core/option-schema.js';
import { writingDefaults, type WritingLook, writingRules } from './export/options.js';

/** The options of handwriting in a file. Those of its timing, but for `holdMs`, are a page's too. */
export const handwritingSchema: Schema<WritingLook> = defineSchema<keyof WritingLook>(
  writingRules,
  writingDefaults,
  {
    color: { group: 'Text', label: 'Ink', description: 'The colour of the ink.', format: 'color' },
    fontSize: {
      group: 'Text',
      label: 'Size',
      description: 'The size of the text, which gives an SVG its own size.',
      unit: 'px',
      slider: [16, 200, 1],
    },
    fontWeight: {
      group: 'Text',
      label: 'Weight',
      description: 'The weight, for a variable font.',
      slider: [100, 900, 50],
    },
    align: { group: 'Text', label: 'Align', description: 'How the lines are aligned.' },
    lineHeight: {
      group: 'Text',
      label: 'Line height',
      description: 'The distance from one line to the next.',
      unit: 'em',
      slider: [0.8, 2.5, 0.05],
    },
    lineWidth: {
      group: 'Text',
      label: 'Line width',
      description: 'The width at which a line is wrapped.',
      unit: 'em',
      slider: [4, 40, 1],
    },
    durationMs: {
      group: 'Timing',
      label: 'Duration',
      description: 'The time to write the whole text.',
      unit: 'ms',
      defaultText: 'by the length of the text',
      slider: [200, 12_000, 100],
    },
    delayMs: {
      group: 'Timing',
      label: 'Delay',
      description: 'The wait before it starts.',
      unit: 'ms',
      slider: [0, 3000, 50],
    },
    holdMs: {
      group: 'Timing',
      label: 'Hold',
      description: 'How long the finished text stays before a loop starts again or a film ends.',
      unit: 'ms',
      slider: [0, 5000, 100],
    },
    loop: {
      group: 'Timing',
      label: 'Loop',
      description: 'Plays for ever or, given a number, that many times in all.',
    },
  },
);
