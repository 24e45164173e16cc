import { LimnerError } from '../core/errors.js';
import { applyOptions } from '../core/options.js';
import { attempt } from './attempt.js';
import { batchRules } from './batch.js';
import { writeAtomically } from './files.js';
import { inLanes } from './lanes.js';
import { isFolder, picturesIn, planOutputs, refuseInputs } from './output-plan.js';
import { packageFile } from './package-files.js';
import { inputName, type PictureInput } from './picture/input.js';

/** What became of one input. */
export interface WriteResult {
  /** Its path, or `-` if it was given as bytes. */
  input: string;
  output: string;
  /** Set if `output` was not written. */
  error?: LimnerError;
}

export interface BatchOptions {
  /** How many pictures to render at once: a whole number from 1 to 256. Default: one a core. */
  jobs?: number | undefined;
  /** Called as each input is finished, written or not. */
  onProgress?: ((result: WriteResult, done: number, total: number) => void) | undefined;
}

/** A way to turn one picture into one file. */
export interface FileRenderer<Options extends { format?: string | undefined }> {
  /** The scope of its errors, and the name of a file that is made from bytes. */
  name: string;
  /** The first is the default. */
  formats: readonly NonNullable<Options['format']>[];
  /** Whether the SVGs and films in a folder count among its pictures. */
  readsAll: boolean;
  /** The script of a child process, which passes this renderer's jobs to `writeFile`. */
  script: string;
  /** Rejects for a wrong option. */
  check(options: Options): Promise<unknown>;
  render(input: PictureInput, options: Options): Promise<Uint8Array>;
  /** Writes the file itself, in place of `render`. */
  write?(input: PictureInput, output: string, options: Options): Promise<void>;
  /** Whether these files are made one by one in this process, rather than across the cores. */
  staysInProcess?(options: Options): boolean;
}

export interface FileJob<Options> {
  input: PictureInput;
  output: string;
  options: Options;
}

export async function writeFile<Options extends object>(
  renderer: FileRenderer<Options>,
  { input, output, options }: FileJob<Options>,
): Promise<void> {
  if (renderer.write) return renderer.write(input, output, options);
  await writeAtomically(output, await renderer.render(input, options));
}

/** Turns URLs into paths, and folders into the pictures in them. */
export async function expandInputs(
  { name, readsAll }: Pick<FileRenderer<object>, 'name' | 'readsAll'>,
  inputs: readonly PictureInput[],
): Promise<(string | Uint8Array)[]> {
  const expanded: (string | Uint8Array)[][] = [];
  for (const input of inputs) {
    const path = inputName(name, input);
    if (input instanceof Uint8Array) expanded.push([input]);
    else expanded.push((await isFolder(path)) ? await picturesIn(path, { all: readsAll }) : [path]);
  }
  const all = expanded.flat();
  if (all.length === 0)
    throw new LimnerError(name, 'NO_PICTURE', 'there is no picture among the inputs');
  return all;
}

/**
 * Renders pictures to a file or a folder, across the cores. A wrong option rejects before anything
 * is written; a bad picture is an `error` in its result, and the others are written all the same.
 * `spared` is the identity of one more file that is an input: the one on standard input.
 */
export async function writeBatch<Options extends { format?: string | undefined }>(
  renderer: FileRenderer<Options>,
  inputs: PictureInput | readonly PictureInput[],
  output: string,
  { jobs: askedJobs, onProgress: listener, ...rest }: Options & BatchOptions,
  spared?: string,
): Promise<WriteResult[]> {
  const batch = { jobs: askedJobs, onProgress: listener };
  const { jobs, onProgress } = applyOptions<BatchOptions>(renderer.name, batchRules, batch);
  const given = rest as unknown as Options;
  const sources = await expandInputs(renderer, [inputs].flat());
  const names = sources.map((source) => (typeof source === 'string' ? source : renderer.name));
  if (given.format) await renderer.check(given);
  const { format, paths } = await planOutputs(names, output, renderer.formats, given.format);
  const options = { ...given, format };
  if (!given.format) await renderer.check(options);
  const all = sources.map((input, index) => ({ input, output: paths[index], options }));

  const results = new Map<FileJob<Options>, WriteResult>();
  function finish(job: FileJob<Options>, error: LimnerError | undefined): void {
    const result = {
      input: typeof job.input === 'string' ? job.input : '-',
      output: job.output,
      ...(error && { error }),
    };
    results.set(job, result);
    onProgress?.(result, results.size, all.length);
  }

  const guard = await refuseInputs(sources, spared);
  const safe: FileJob<Options>[] = [];
  for (const job of all) {
    const error = await attempt(() => guard(job.output));
    if (error) finish(job, error);
    else safe.push(job);
  }

  const { signal } = options as { signal?: AbortSignal };
  if (safe.length === 1 || renderer.staysInProcess?.(options)) {
    for (const job of safe) {
      const error = await attempt(() => writeFile(renderer, job));
      signal?.throwIfAborted();
      finish(job, error);
    }
  } else {
    const sent = { ...options, onFrame: undefined };
    const { createPool } = await import('./process-pool.js');
    const pool = createPool<FileJob<Options>, void>(packageFile(renderer.script), jobs);
    try {
      await inLanes(safe, pool.size, async (job) =>
        finish(
          job,
          await attempt(() => pool.run('onFrame' in options ? { ...job, options: sent } : job)),
        ),
      );
    } finally {
      pool.close();
    }
  }
  return all.map((job) => results.get(job) as WriteResult);
}
