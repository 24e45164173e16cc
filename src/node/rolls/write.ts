import { parse } from 'node:path';
import { invalid } from '../../core/errors.js';
import { applyOptions, functionRule, numberRule, type Rules } from '../../core/options.js';
import { DEFAULT_ROLLS, SCOPE } from '../../effects/rolls/options.js';
import { rollSeries } from '../../effects/rolls/stack.js';
import { freeCanvas } from '../backend.js';
import { writeAtomically } from '../files.js';
import { namesFolder, planOutputs, refuseInputs } from '../output-plan.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { encodeRaster, RASTER_FORMATS } from '../raster.js';
import { openPhoto, type RenderRollOptions, renderRules } from './render.js';

export interface WriteRollsOptions extends RenderRollOptions {
  /** How many variations: a whole number from 1 to 10000. Default 1. */
  count?: number;
  /** Called as each file is written. */
  onProgress?: (output: string, done: number, total: number) => void;
}

export const writeRules: Rules<WriteRollsOptions> = {
  ...renderRules,
  count: numberRule(1, 10000, 'integer'),
  onProgress: functionRule,
};

/**
 * Writes the series of rolls that a browser shows for `seed`, and resolves to the paths. In a
 * folder, each file is named for the photo and its own seed. Bad input rejects before any is written.
 */
export function writeRolls(
  input: PictureInput,
  output: string,
  options: WriteRollsOptions = {},
): Promise<string[]> {
  return writeSeries(input, output, options);
}

/** `spared` is the identity of one more file that is an input: the one on standard input. */
export async function writeSeries(
  input: PictureInput,
  output: string,
  given: WriteRollsOptions,
  spared?: string,
): Promise<string[]> {
  const options = applyOptions(SCOPE, writeRules, given);
  const { rolls = DEFAULT_ROLLS, seed = 0, count = 1, onProgress } = options;
  const source = input instanceof Uint8Array ? input : inputName(SCOPE, input);
  const stem = typeof source === 'string' ? parse(source).name : 'roll';

  const series = rollSeries(rolls, options, seed, count).map(({ style, seed: own }) => {
    // The plan replaces the extension. A seed is any text, and must not name another folder.
    return { style, name: `${stem}-${`${own}`.replace(/[^\p{L}\d-]/gu, '_').slice(-60)}.png` };
  });
  if (count > 1 && !(await namesFolder(output)))
    throw invalid(
      SCOPE,
      'the output',
      `a folder for ${count} variations`,
      output,
      'INVALID_ARGUMENT',
    );
  const names = series.map(({ name }) => name);
  const { format, paths } = await planOutputs(names, output, RASTER_FORMATS, options.format);
  const guard = await refuseInputs([source], spared);
  for (const path of paths) await guard(path);

  const paint = await openPhoto(source, format);
  for (const [index, path] of paths.entries()) {
    const canvas = await paint(series[index].style);
    await writeAtomically(path, await encodeRaster(canvas, format));
    freeCanvas(canvas);
    onProgress?.(path, index + 1, count);
  }
  return paths;
}
