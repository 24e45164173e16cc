import type { ArtController } from '../art/art.js';
import type { ArtOptions } from '../art/options.js';
import type { PaginationController } from '../controls/pagination/pagination.js';
import type { IndicatorController, ProgressRingController } from '../controls/progress/mount.js';
import type {
  ProgressBarOptions,
  ProgressRingOptions,
  SpinnerOptions,
} from '../controls/progress/options.js';
import type { SelectChoice } from '../controls/select/options.js';
import type { SelectValue } from '../controls/select/rows.js';
import type { SelectController } from '../controls/select/select.js';
import type { LimnerError } from '../core/errors.js';
import type { CloudsController } from '../effects/clouds/clouds.js';
import type { CloudsOptions } from '../effects/clouds/options.js';
import type { DistortController } from '../effects/distort/distort.js';
import type { DistortOptions } from '../effects/distort/options.js';
import type { SvgBorderController } from '../motion/border/frame.js';
import type { SvgBorderOptions } from '../motion/border/options.js';
import type { DrawOptions } from '../motion/draw/host-options.js';
import type { DrawHandle } from '../motion/draw/host.js';
import type { SourcePlayer } from '../motion/draw/source-player.js';
import type { HandwritingController } from '../motion/handwriting/handwrite.js';
import type { HandwritingOptions } from '../motion/handwriting/options.js';
import type { WaveOverlayOptions } from '../motion/wave/overlay.js';
import type { Wave } from '../motion/wave/wave.js';
import type { CanvasOptions } from './declarations/art.js';
import type { PaginationElementOptions } from './declarations/pagination.js';
import type { SelectElementOptions } from './field/select-view.js';

/** A property for each option but the callbacks. `undefined` and `null` reset one. */
type Properties<Options> = {
  -readonly [
    Name in keyof Options as Name extends `on${Capitalize<string>}` | `aria-${string}`
      ? never
      : Name
  ]?: Options[Name] | null | undefined;
};

/** Each of `Details` is a `CustomEvent`, and replaces any event of HTML's that has its name. */
type EventMap<Details> = Omit<HTMLElementEventMap, keyof Details | 'error'> & {
  [Type in keyof Details]: CustomEvent<Details[Type]>;
} & { error: CustomEvent<LimnerError> };

interface TypedListeners<Events> {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
}

interface Running<Controller> {
  /** The feature's controller, or null while the element is not running. */
  readonly controller: Controller | null;
  /** Resolves once the element runs, or cannot: its code did not come, or it was removed first. */
  readonly ready: Promise<void>;
}

type LimnerElement<Options, Controller, Details = object> = TypedListeners<EventMap<Details>> &
  HTMLElement &
  Properties<Options> &
  Running<Controller>;

interface PlaybackMethods {
  /** Plays on from where it is, or again from its start if it has finished. */
  play(): void;
  pause(): void;
  /** Shows a progress from 0 to 1. */
  seek(progress: number): void;
}

interface DrawingMethods extends PlaybackMethods {
  /** Stops, and goes back to the start. */
  reset(): void;
  /** Turns round, and plays from where it is. */
  reverse(): void;
}

interface DrawingEvents {
  start: null;
  progress: number;
  complete: null;
}

type Warning = Parameters<NonNullable<DrawOptions['onWarning']>>[0];

type NativeField = Pick<
  HTMLSelectElement,
  | 'checkValidity'
  | 'reportValidity'
  | 'setCustomValidity'
  | 'disabled'
  | 'form'
  | 'labels'
  | 'multiple'
  | 'name'
  | 'required'
  | 'type'
  | 'validationMessage'
  | 'validity'
  | 'willValidate'
>;

interface Field extends NativeField, Pick<SelectController, 'open' | 'close' | 'clear'> {
  /** The choice: `''` for none, and a list with `multiple`. */
  get value(): SelectValue | SelectValue[];
  set value(choice: SelectChoice | undefined);
}

/** A picture, a video or a camera stream as art. */
export type LimnerArtElement = LimnerElement<
  ArtOptions & CanvasOptions,
  ArtController,
  { load: { width: number; height: number } }
> &
  PlaybackMethods &
  Pick<ArtController, 'toBlob'>;

/** Makes the SVG in it, or the one at `src`, draw itself. */
export type LimnerDrawElement = LimnerElement<
  DrawOptions,
  SourcePlayer,
  DrawingEvents & { warning: Warning }
> &
  DrawingMethods &
  Pick<DrawHandle, 'playStartAnimation' | 'playEndAnimation'>;

/** Writes the text in it stroke by stroke, in the font that the page gives it. */
export type LimnerHandwritingElement = LimnerElement<
  HandwritingOptions,
  HandwritingController,
  DrawingEvents
> &
  DrawingMethods;

/** A sky of drifting clouds, behind any children. */
export type LimnerCloudsElement = LimnerElement<CloudsOptions, CloudsController>;

/** Wobbles itself and its children. */
export type LimnerDistortElement = LimnerElement<DistortOptions, DistortController> &
  Pick<DistortController, 'refreshSeed'>;

/** A frame or background that follows its content's box, without stretching its corners. */
export type LimnerBorderElement = LimnerElement<
  Omit<SvgBorderOptions, 'classes'>,
  SvgBorderController
>;

/** Layered waves that sweep over the window while `open` is set. */
export type LimnerWaveElement = LimnerElement<
  WaveOverlayOptions,
  Wave,
  { 'open-change': boolean }
> &
  Pick<Wave, 'toggle' | 'transition'>;

/** Says that something is loading. */
export type LimnerSpinnerElement = LimnerElement<
  SpinnerOptions,
  IndicatorController<SpinnerOptions>
>;

/** Progress along a line. Without a value, it is indeterminate. */
export type LimnerProgressBarElement = LimnerElement<
  Omit<ProgressBarOptions, 'barClassName'>,
  IndicatorController<ProgressBarOptions>
>;

/** Progress round a circle, with any children in its centre. Without a value, it is indeterminate. */
export type LimnerProgressRingElement = LimnerElement<ProgressRingOptions, ProgressRingController>;

/** A form field whose button opens a list of any length. */
export type LimnerSelectElement = LimnerElement<
  Omit<SelectElementOptions, keyof Field>,
  SelectController
> &
  Field;

/** A select that filters as you type. */
export type LimnerTypeaheadElement = LimnerSelectElement;

/** A bar of page buttons or links. */
export type LimnerPaginationElement = LimnerElement<
  PaginationElementOptions,
  PaginationController,
  { 'page-change': number }
>;

declare global {
  interface HTMLElementTagNameMap {
    'limner-art': LimnerArtElement;
    'limner-draw': LimnerDrawElement;
    'limner-handwriting': LimnerHandwritingElement;
    'limner-clouds': LimnerCloudsElement;
    'limner-distort': LimnerDistortElement;
    'limner-border': LimnerBorderElement;
    'limner-wave': LimnerWaveElement;
    'limner-spinner': LimnerSpinnerElement;
    'limner-progress-bar': LimnerProgressBarElement;
    'limner-progress-ring': LimnerProgressRingElement;
    'limner-select': LimnerSelectElement;
    'limner-typeahead': LimnerTypeaheadElement;
    'limner-pagination': LimnerPaginationElement;
  }
}
