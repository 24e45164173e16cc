import '#controls-styles';
import '#styles/fiscozen';
import { defineComponent, h } from 'vue';
import type { SpinnerOptions } from '../../controls/progress/options.js';
import { ProgressBar, Spinner } from '../../vue/indicators.js';

export interface FzProgressProps {
  /** Default `lg`. */
  size?: SpinnerOptions['size'];
  /** Default `Caricamento…`. */
  label?: string;
  /** An icon's style, in older versions. It has no effect. */
  variant?: string;
}

export interface FzProgressBarProps {
  current: number;
  min?: number;
  max?: number;
  /** Default `Avanzamento`. */
  label?: string;
  /** What older versions call `label`. */
  name?: string;
  valueText?: string;
  size?: 'sm' | 'md';
  /** Default `purple`. */
  color?: 'purple' | 'blue' | 'orange' | 'pink' | 'yellow' | 'grey' | 'red';
}

/** Says that something is loading. */
export const FzProgress = /* @__PURE__ */ defineComponent(
  (props: FzProgressProps) => () => {
    const label = props.label ?? 'Caricamento…';
    return h(Spinner, { size: props.size, label, 'aria-label': label });
  },
  { name: 'FzProgress', props: ['size', 'label', 'variant'] },
);

function finite(given: unknown, usual: number): number {
  const value = Number(given ?? usual);
  return Number.isFinite(value) ? value : usual;
}

/** Progress along a line. It is never indeterminate: what cannot be worked out is 0%. */
export const FzProgressBar = /* @__PURE__ */ defineComponent(
  (props: FzProgressBarProps) => () => {
    const [min, max] = [finite(props.min, 0), finite(props.max, 100)];
    return h(ProgressBar, {
      ...(min < max ? { value: finite(props.current, min), min, max } : { value: 0 }),
      class: 'limner-fz-bar',
      label: props.label ?? props.name ?? 'Avanzamento',
      valueText: props.valueText,
      size: props.size,
      color: props.color ?? 'purple',
    });
  },
  {
    name: 'FzProgressBar',
    props: ['current', 'min', 'max', 'label', 'name', 'valueText', 'size', 'color'],
  },
);
