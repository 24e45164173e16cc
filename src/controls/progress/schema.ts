import { defineSchema, type OptionPresentation, type Schema } from '../../core/option-schema.js';
import {
  type FlowProgressOptions,
  flowRules,
  lookDefaults,
  trackDefaults,
} from './flow/options.js';
import {
  barRules,
  NAMED_COLORS,
  type ProgressBarOptions,
  type ProgressRingOptions,
  ringRules,
  type SpinnerOptions,
  spinnerRules,
} from './options.js';

/** Options that no control can hold. */
type CodeOnly = 'current' | 'gradient' | 'aria-labelledby' | 'barClassName' | 'barStyle';
type FlowOption = keyof typeof lookDefaults | keyof typeof trackDefaults | 'reducedMotion';

const words = (
  group: string,
  label: string,
  description: string,
  more?: Partial<OptionPresentation>,
): OptionPresentation => ({ group, label, description, ...more });

const color = words(
  'Look',
  'Colour',
  `${NAMED_COLORS.map((name) => `\`${name}\``).join(', ')} or any CSS colour. Wins over the theme.`,
  { format: 'color', defaultText: 'none' },
);
const theme = words(
  'Look',
  'Theme',
  "One of the theme's colours. In a button, the default is the text colour.",
  { overriddenBy: 'color' },
);
const label = words('Screen readers', 'Label', 'Names it for screen readers.');
const reducedMotion = words(
  'Motion',
  'Less motion',
  'With reduced motion, values jump and nothing spins.',
);

const shared = { theme: 'primary', reducedMotion: 'user' };

export const spinnerSchema: Schema<SpinnerOptions> = defineSchema(
  spinnerRules,
  { ...shared, size: 'lg', label: 'Loading' },
  {
    size: words('Look', 'Size', 'The size, relative to the text around it.'),
    theme,
    color,
    reducedMotion,
    label,
  },
);

const barDefaults = {
  ...shared,
  min: 0,
  max: 100,
  size: 'md',
  segments: 1,
  label: 'Progress',
  disableTransition: false,
  disableShrink: false,
  indeterminate: false,
};

const barWords = {
  value: words(
    'Value',
    'Value',
    'The progress, clamped to the range. Without a value, the indicator is indeterminate.',
    {
      slider: [0, 100, 1],
      defaultText: 'none',
    },
  ),
  indeterminate: words(
    'Value',
    'Indeterminate',
    'Ignores the value, and shows that progress is unknown.',
  ),
  min: words('Value', 'Minimum', 'The start of the range. It may be negative.'),
  max: words('Value', 'Maximum', 'The end of the range. It must be above the start.'),
  size: words('Look', 'Size', 'The height of a bar, or the width of a ring.'),
  theme,
  color,
  segments: words('Look', 'Segments', 'Splits the track into parts.', { slider: [1, 24, 1] }),
  disableTransition: words('Motion', 'No glide', 'Values jump, rather than glide for 200 ms.'),
  disableShrink: words(
    'Motion',
    'No shrink',
    'An indeterminate indicator keeps one length, which lets it keep moving while the main thread is busy.',
  ),
  reducedMotion,
  label,
  valueText: words('Screen readers', 'Value text', 'Read out in place of the percentage.', {
    defaultText: 'none',
  }),
};

export const progressBarSchema: Schema<Omit<ProgressBarOptions, CodeOnly>> = defineSchema<
  keyof typeof barWords | 'reverse' | 'vertical'
>(
  barRules,
  { ...barDefaults, reverse: false, vertical: false },
  {
    ...barWords,
    reverse: words('Look', 'Reverse', 'A bar fills from the other end.'),
    vertical: words('Look', 'Vertical', 'A bar stands upright, and fills from the bottom.'),
  },
);

export const progressRingSchema: Schema<Omit<ProgressRingOptions, CodeOnly>> = defineSchema<
  keyof typeof barWords | 'variant' | 'dense'
>(
  ringRules,
  { ...barDefaults, variant: 'flat', dense: false },
  {
    ...barWords,
    variant: words('Look', 'Variant', 'Neumorphic is a raised disc that shows its percentage.'),
    dense: words('Look', 'Dense', "Halves the ring's size."),
  },
);

export const flowProgressSchema: Schema<Pick<FlowProgressOptions, FlowOption>> =
  defineSchema<FlowOption>(
    flowRules,
    { ...lookDefaults, ...trackDefaults, reducedMotion: 'user' },
    {
      variant: words(
        'Look',
        'Variant',
        'The layout. The default is a card; compact is a 48 px row.',
      ),
      colorScheme: words('Look', 'Colour scheme', 'The colour of a job that is under way.'),
      progressBar: words('Look', 'Bar', 'Shows a bar, except in compact and banner.'),
      reducedMotion: { ...reducedMotion, group: 'Look' },
      successMessage: words('Results', 'Success', 'Shown when the job is completed.'),
      failedMessage: words('Results', 'Failure', 'Shown when the job has failed.'),
      cancelledMessage: words('Results', 'Cancellation', 'Shown when the job was cancelled.'),
      interval: words('Polling', 'Interval', 'The wait after each reply before the next poll.', {
        unit: 'ms',
        slider: [200, 9000, 100],
      }),
      timeout: words('Polling', 'Timeout', 'How long a reply may take.', { unit: 'ms' }),
    },
  );
