import type { ContextFactory } from '../core/canvas.js';
import type { Seed } from '../core/random.js';
import type { Moment, PaintContext, Painter } from './effect.js';
import { createFrame, type Frame, isSameSize, type Size } from './frame.js';
import type { PlannedStep } from './plan.js';
import { resample } from './resample.js';

export type AnyPainter = Painter<PlannedStep['options'], unknown>;
export type RunnableStep = Omit<PlannedStep, 'definition'> & { definition: AnyPainter };

/** What to paint. */
export interface Run {
  /** The size that the first step takes. */
  input: Size;
  steps: readonly RunnableStep[];
  seed: Seed;
  moment: Moment;
}

/** Takes a source through steps. It repaints only from the first step that has changed. */
export interface Runner {
  /** Replaces the source. Without one, the first step gets a transparent frame. */
  setSource(frame: Frame | undefined): void;
  /** Paints the last step into `output`. */
  paint(run: Run, output: Frame): void;
  /** Paints all steps but the last, and gives what that one's `toSVG`, `toHTML` or `toText` takes. */
  paintUpToLast(run: Run): [Frame, PaintContext<unknown>];
}

/** What is kept for one place in the list of steps. */
interface Slot {
  painter: AnyPainter;
  kept: Map<string, [key: string, value: unknown]>;
  output?: Frame;
  /** Stands for all that `output` was painted from. */
  history?: string;
}

export function createRunner(createContext: ContextFactory): Runner {
  let source: Frame | undefined;
  /** The source at the first step's size, if that is not its own. */
  let fitted: Frame | undefined;
  /** Goes up whenever all steps must be painted again. */
  let revision = 0;
  const slots: Slot[] = [];

  function firstFrame(size: Size): Frame {
    if (source && isSameSize(source, size)) return source;
    if (!fitted || !isSameSize(fitted, size)) {
      fitted = createFrame(size);
      if (source) resample(source, fitted);
    }
    return fitted;
  }

  function contextAt(index: number, { steps, seed, moment }: Run): PaintContext<unknown> {
    const { definition: painter, output, prepared } = steps[index];
    if (slots[index]?.painter !== painter) {
      slots.length = index;
      slots.push({ painter, kept: new Map() });
    }
    const { kept } = slots[index];
    function keep<Value>(name: string, inputs: unknown, compute: () => Value): Value {
      const key = JSON.stringify([inputs]);
      if (kept.get(name)?.[0] !== key) kept.set(name, [key, compute()]);
      return kept.get(name)?.[1] as Value;
    }
    return { ...output, ...moment, seed, prepared, keep, createContext };
  }

  function paintUpToLast(run: Run): [Frame, PaintContext<unknown>] {
    let frame = firstFrame(run.input);
    let history = JSON.stringify([revision, run.input, run.seed]);
    run.steps.slice(0, -1).forEach(({ definition, options, output: size, id, isStill }, index) => {
      const context = contextAt(index, run);
      const slot = slots[index];
      const output = (slot.output = createFrame(size, slot.output));
      history += JSON.stringify([id, isStill || run.moment]);
      if (slot.history !== history) {
        // If painting throws, what is left in the output must not pass for finished.
        slot.history = undefined;
        definition.paint(frame, options, { ...context, output });
        slot.history = history;
      }
      frame = output;
    });
    return [frame, contextAt(run.steps.length - 1, run)];
  }

  return {
    setSource(frame) {
      source = frame;
      fitted = undefined;
      revision++;
    },
    paint(run, output) {
      const last = run.steps.at(-1);
      if (!last) return output.pixels.set(firstFrame(run.input).pixels);
      const [frame, context] = paintUpToLast(run);
      last.definition.paint(frame, last.options, { ...context, output });
    },
    paintUpToLast,
  };
}
