import type { Controller } from '../../core/controller.js';
import { invalid } from '../../core/errors.js';
import { applyOptions, type Given } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import { toDOM } from '../../svg/to-dom.js';
import { measure } from './measure.js';
import type { ProgressBarOptions, ProgressRingOptions, SpinnerOptions } from './options.js';
import { redraw } from './redraw.js';
import { barIndicator, type Indicator, ringIndicator, spinnerIndicator } from './view.js';

export interface IndicatorState {
  /** From 0 to 100, or `undefined` while indeterminate. */
  percent: number | undefined;
}

export interface IndicatorController<Options> extends Controller<IndicatorState, Options> {
  readonly element: HTMLElement;
}

export interface ProgressRingController extends IndicatorController<ProgressRingOptions> {
  /** What is appended to this shows in the middle of the ring. */
  readonly center: HTMLElement;
}

export function checkParent(parent: Element): void {
  if (!parent?.nodeType)
    throw invalid('progress', 'parent', 'an element', parent, 'INVALID_ARGUMENT');
}

function mount<Options extends object>(
  { rules, view }: Indicator<Options>,
  parent: Element,
  initial: Given<Options>,
): IndicatorController<Options> {
  checkParent(parent);
  let options = applyOptions('progress', rules, initial);
  let shown = view(initial);
  const element = parent.appendChild(toDOM<HTMLElement>(shown, 'html'));
  const store = createStore<IndicatorState>({ percent: measure(options)?.percent });
  return {
    element,
    ...store.readable,
    setOptions(changes) {
      options = applyOptions('progress', rules, changes, options);
      const next = view(options);
      redraw(element, shown, next);
      shown = next;
      store.update({ percent: measure(options)?.percent });
    },
    destroy() {
      store.clear();
      element.remove();
    },
  };
}

/** Appends a spinner to `parent`. */
export function spinner(
  parent: Element,
  options: Given<SpinnerOptions> = {},
): IndicatorController<SpinnerOptions> {
  return mount(spinnerIndicator, parent, options);
}

/** Appends a progress bar to `parent`. */
export function progressBar(
  parent: Element,
  options: Given<ProgressBarOptions> = {},
): IndicatorController<ProgressBarOptions> {
  return mount(barIndicator, parent, options);
}

/** Appends a progress ring to `parent`. */
export function progressRing(
  parent: Element,
  options: Given<ProgressRingOptions> = {},
): ProgressRingController {
  const ring = mount(ringIndicator, parent, options);
  return { ...ring, center: ring.element.lastChild as HTMLElement };
}
