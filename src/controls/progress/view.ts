import { applyOptions, type Given, type Rules } from '../../core/options.js';
import { type Attributes, element, type ElementNode } from '../../svg/element-tree.js';
import { measure } from './measure.js';
import {
  barRules,
  type IndicatorOptions,
  type MeterOptions,
  NAMED_COLORS,
  type ProgressBarOptions,
  type ProgressRingOptions,
  ringRules,
  type SpinnerOptions,
  spinnerRules,
} from './options.js';

/**
 * An indicator is only markup: the stylesheet does all its drawing and moving, so it needs no
 * clock, and moves before a page has hydrated.
 */
export interface Indicator<Options> {
  rules: Rules<Options>;
  /** Throws on a wrong option. */
  view(options: Given<Options>): ElementNode;
}

/** Every part is a span, which may stand in a button or a paragraph. */
export function part(
  name: string,
  attrs?: Attributes,
  children?: ElementNode['children'],
): ElementNode {
  return element('span', { class: `limner-${name}`, ...attrs }, children);
}

const flag = (isSet: unknown): '' | undefined => (isSet ? '' : undefined);

function toCssColor(color: string): string {
  return (NAMED_COLORS as readonly string[]).includes(color) ? `var(--limner-${color})` : color;
}

/** `properties` are `--limner-*` custom properties. */
function appearance(
  { size, theme, color, reducedMotion }: IndicatorOptions & { size?: string },
  properties?: Attributes,
): Attributes {
  const style = Object.entries({ ...properties, color: color && toCssColor(color) })
    .flatMap(([name, value]) => (value === undefined ? [] : `--limner-${name}:${value}`))
    .join(';');
  return {
    'data-size': size,
    'data-tone': theme,
    'data-reduced-motion': reducedMotion,
    style: style || undefined,
  };
}

function meter(options: MeterOptions): Attributes {
  const { label, 'aria-labelledby': labelledBy, segments, gradient } = options;
  const { min, max, value, percent } = measure(options) ?? {};
  return {
    role: 'progressbar',
    'aria-label': labelledBy ? undefined : label || 'Progress',
    'aria-labelledby': labelledBy,
    'aria-valuemin': min,
    'aria-valuemax': max,
    'aria-valuenow': value,
    'aria-valuetext': options.valueText,
    'data-state': value === undefined ? 'indeterminate' : value === max ? 'complete' : 'loading',
    'data-segments': flag((segments ?? 1) > 1),
    'data-gradient': flag(gradient),
    'data-no-transition': flag(options.disableTransition),
    'data-no-shrink': flag(options.disableShrink),
    ...appearance(options, { percent, segments, gradient: gradient?.map(toCssColor).join() }),
  };
}

const track = (fill?: Attributes): ElementNode => part('track', {}, [part('fill', fill)]);

function styleText(styles: object): string {
  const toProperty = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return Object.entries(styles)
    .flatMap(([name, value]) => (value || value === 0 ? `${toProperty(name)}:${value}` : []))
    .join(';');
}

export const spinnerIndicator: Indicator<SpinnerOptions> = {
  rules: spinnerRules,
  view(given) {
    const options = applyOptions('progress', spinnerRules, given);
    return part('spinner', { role: 'status', ...appearance(options) }, [
      track(),
      part('unseen', {}, [options.label || 'Loading']),
    ]);
  },
};

export const barIndicator: Indicator<ProgressBarOptions> = {
  rules: barRules,
  view(given) {
    const options = applyOptions('progress', barRules, given);
    const { reverse, vertical, barClassName, barStyle } = options;
    return part(
      'bar',
      { ...meter(options), 'data-reverse': flag(reverse), 'data-vertical': flag(vertical) },
      [
        track({
          class: `limner-fill ${barClassName ?? ''}`.trim(),
          style: barStyle && styleText(barStyle),
        }),
      ],
    );
  },
};

/** Its last child is the centre, for the user's content. */
export const ringIndicator: Indicator<ProgressRingOptions> = {
  rules: ringRules,
  view(given) {
    const options = applyOptions('progress', ringRules, given);
    const { dense, variant } = options;
    return part('ring', { ...meter(options), 'data-dense': flag(dense), 'data-variant': variant }, [
      track(),
      part('center'),
    ]);
  },
};
