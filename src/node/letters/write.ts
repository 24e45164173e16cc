import { LimnerError } from '../../core/errors.js';
import { applyOptions, type OptionChanges } from '../../core/options.js';
import { SCOPE } from '../../effects/letters/options.js';
import { isFolder, picturesIn, planOutputs, refuseInputs } from '../output-plan.js';
import { packageFile } from '../package-files.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { attempt } from '../attempt.js';
import { batchRules } from '../batch.js';
import { inLanes } from '../lanes.js';
import { createPool } from '../process-pool.js';
import { type LettersJob, runLettersJob } from './job.js';
import { LETTER_FORMATS, type RenderLettersOptions, setUpPress } from './render.js';

/** What became of one input. */
export interface WriteResult {
  /** Its path, or `-` if it was given as bytes. */
  input: string;
  output: string;
  /** Set if `output` was not written. */
  error?: LimnerError;
}

interface BatchOptions {
  /** How many pictures to render at once: a whole number from 1 to 256. Default: one a core. */
  jobs?: number;
  /** Called as each input is finished, written or not. */
  onProgress?: (result: WriteResult, done: number, total: number) => void;
}

export type WriteLettersOptions = RenderLettersOptions & OptionChanges<BatchOptions>;

/** Turns URLs into paths, and folders into the pictures in them. */
export async function expandInputs(
  inputs: readonly PictureInput[],
): Promise<(string | Uint8Array)[]> {
  const expanded: (string | Uint8Array)[][] = [];
  for (const input of inputs) {
    const path = inputName(SCOPE, input);
    if (input instanceof Uint8Array) expanded.push([input]);
    else expanded.push((await isFolder(path)) ? await picturesIn(path) : [path]);
  }
  const all = expanded.flat();
  if (all.length === 0)
    throw new LimnerError(SCOPE, 'NO_PICTURE', 'there is no picture among the inputs');
  return all;
}

/**
 * Renders pictures to a file or a folder, across the cores. A wrong option rejects before anything
 * is written; a bad picture is an `error` in its result, and the others are written all the same.
 */
export function writeLetters(
  inputs: PictureInput | readonly PictureInput[],
  output: string,
  options: WriteLettersOptions = {},
): Promise<WriteResult[]> {
  return writeBatch(inputs, output, options);
}

/** `spared` is the identity of one more file that is an input: the one on standard input. */
export async function writeBatch(
  inputs: PictureInput | readonly PictureInput[],
  output: string,
  { jobs, onProgress, ...rest }: WriteLettersOptions,
  spared?: string,
): Promise<WriteResult[]> {
  applyOptions(SCOPE, batchRules, { jobs, onProgress });
  await setUpPress(rest);
  const sources = await expandInputs([inputs].flat());
  const names = sources.map((source) => (typeof source === 'string' ? source : 'letters'));
  const { format, paths } = await planOutputs(names, output, LETTER_FORMATS, rest.format);
  const all = sources.map((input, index) => ({
    input,
    output: paths[index],
    options: { ...rest, format },
  }));

  const results = new Map<LettersJob, WriteResult>();
  function finish(job: LettersJob, error: LimnerError | undefined): void {
    const result = {
      input: typeof job.input === 'string' ? job.input : '-',
      output: job.output,
      ...(error && { error }),
    };
    results.set(job, result);
    onProgress?.(result, results.size, all.length);
  }

  const guard = await refuseInputs(sources, spared);
  const safe: LettersJob[] = [];
  for (const job of all) {
    const error = await attempt(() => guard(job.output));
    if (error) finish(job, error);
    else safe.push(job);
  }

  if (safe.length === 1) finish(safe[0], await attempt(() => runLettersJob(safe[0])));
  else {
    const script = packageFile('dist/src/node/letters/job-process.js');
    const pool = createPool<LettersJob, void>(script, jobs);
    try {
      await inLanes(safe, pool.size, async (job) =>
        finish(job, await attempt(() => pool.run(job))),
      );
    } finally {
      pool.close();
    }
  }
  return all.map((job) => results.get(job) as WriteResult);
}
