import type { Painter } from '../../pipeline/effect.js';
import { portable } from '../../pipeline/portable.js';
import { writeToCanvas } from '../canvas-frame.js';
import { bakeRoll } from './bake.js';
import type { RollsStepOptions } from './effect.js';
import { rollSeries } from './stack.js';

/** The noise's blur is in px of a picture this wide. */
const REFERENCE_WIDTH = 1000;

export const painter = portable<Painter<RollsStepOptions, void>>(() => ({
  paint(frame, options, { output, width, height, seed, time, keep, createContext }) {
    const series = keep('series', [options, seed], () =>
      rollSeries(options.rolls, options, seed, options.count),
    );
    const shown = Math.min(series.length - 1, Math.floor(time * series.length + 1e-6));
    const style = structuredClone(series[shown].style);
    if (style.noise) style.noise.blur *= width / REFERENCE_WIDTH;
    const photo = writeToCanvas(createContext(width, height), frame);
    output.data.set(bakeRoll(createContext, photo, style).getImageData(0, 0, width, height).data);
  },
}));
