import { LimnerError } from '../core/errors.js';
import { checkSize } from '../core/picture/picture.js';
import { defaultsOf, definitionOf, SCOPE } from './define-effect.js';
import type { AnyDefinition, ColorDepth, Platform, Step } from './effect.js';
import { type Size, sizeAt } from './frame.js';

/** A step with all that painting it needs. But for `definition`, it is plain data. */
export interface PlannedStep {
  definition: AnyDefinition;
  /** With their defaults. */
  options: Record<string, unknown>;
  output: Size;
  prepared: unknown;
  /** Whether it paints the same at any time. */
  isStill: boolean;
  /** Differs between two steps of one effect if they would paint differently. */
  key: string;
  /** Differs between any two steps that were prepared apart. */
  id: number;
}

export interface Plan {
  /** The size of the frame that the first step takes. */
  input: Size;
  output: Size;
  steps: PlannedStep[];
}

export interface PlanRequest {
  /** From `chooseSteps`. */
  steps: readonly Step[];
  /** The source's width over its height. */
  aspect: number;
  /** The output's width in px, given its width over its height. */
  width: (aspect: number) => number;
  /** Whether the source moves, even if only one frame of it is painted. */
  isFilm?: boolean;
  /** Set if the output is text. */
  text?: { columns?: number; colorDepth: ColorDepth } | undefined;
}

let lastId = 0;

/** Refuses steps that have nothing to start from. */
export function checkNeedsNoSource([first]: readonly Step[]): void {
  if (first && definitionOf(first)?.needsNoSource) return;
  throw new LimnerError(SCOPE, 'NO_PICTURE', `${first?.effect ?? 'art'} needs a picture`);
}

/**
 * Works out the size at which each step paints: shapes run forward from the source, and sizes run
 * back from the output. A step that is also in `earlier` is not prepared again.
 */
export async function planSteps(
  { steps, aspect, width, isFilm, text }: PlanRequest,
  platform: Platform,
  earlier?: Plan,
): Promise<Plan> {
  const shaped = steps.map((step, index) => {
    const definition = definitionOf(step) as AnyDefinition;
    let options = { ...defaultsOf(definition), ...step.options };
    if (isFilm) options = definition.forFilm?.(options) ?? options;
    if (text && index === steps.length - 1)
      options = definition.forText?.(options, text) ?? options;
    const inputAspect = aspect;
    aspect = definition.aspect?.(options, aspect) ?? aspect;
    return { definition, options, inputAspect };
  });

  const finalSize = sizeAt(width(aspect), aspect);
  checkSize(SCOPE, 'the output', finalSize.width, finalSize.height);
  const planned: PlannedStep[] = [];
  let size = finalSize;
  for (const { definition, options, inputAspect } of shaped.reverse()) {
    const output = size;
    size = definition.inputSize?.(options, output, inputAspect) ?? output;
    checkSize(definition.name, 'its input', size.width, size.height);
    // The copy that JSON makes is free of a framework's proxies, which cannot be posted to a worker.
    const key = JSON.stringify([options, output]);
    planned.unshift(
      earlier?.steps.find((step) => step.definition === definition && step.key === key) ?? {
        definition,
        options: (JSON.parse(key) as [PlannedStep['options']])[0],
        output,
        prepared: await definition.prepare?.(options, platform, output),
        isStill: !!definition.isStill?.(options),
        key,
        id: ++lastId,
      },
    );
  }
  return { input: size, output: finalSize, steps: planned };
}

/** Up to this many pixels, a still is decoded whole. */
const DECODED_WHOLE = 2.1e6;
/** A frame of up to this many pixels is made from one of twice its width and height. */
const OVERSAMPLED = 0.5e6;

/**
 * The size to decode a still to. Decoders differ in how they shrink, so where it costs little the
 * last stretch is left to `resample`, and a page and Node then agree.
 */
export function decodeSize(source: Size, wanted: Size): Size {
  const factor = wanted.width * wanted.height <= OVERSAMPLED ? 2 : 1;
  const { width, height } = source;
  return width * height <= DECODED_WHOLE || wanted.width * factor >= width
    ? { width, height }
    : { width: wanted.width * factor, height: wanted.height * factor };
}
