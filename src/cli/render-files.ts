import { type Command } from 'commander';
import { attempt } from '../node/attempt.js';
import { batchRules } from '../node/batch.js';
import type { PictureInput } from '../node/picture/input.js';
import {
  type BatchOptions,
  expandInputs,
  type FileRenderer,
  writeBatch,
} from '../node/write-batch.js';
import { formatFlag, ruleFlag } from './flags.js';
import { pipedIdentity, usageError } from './inputs.js';
import { createReporter, describeFailure } from './terminal.js';

interface Formatted {
  format?: string | undefined;
}

export function isText(format: string | undefined): boolean {
  return format === 'ans' || format === 'txt';
}

/** Adds the flags that say where files go. */
export function addOutputFlags(command: Command, formats: readonly string[]): Command {
  return command
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(formatFlag(formats))
    .addOption(
      ruleFlag(
        '-j, --jobs <n>',
        'pictures to render at once (default: one a core)',
        batchRules.jobs,
      ),
    );
}

export function refuseTerminal(format: string | undefined): void {
  if (process.stdout.isTTY && !isText(format))
    throw usageError(`a terminal cannot show ${format}: add -o <file>, or pipe it`);
}

/** Writes to standard output. A bad picture is reported, and sets the exit code. */
export async function print<Options extends Formatted>(
  renderer: FileRenderer<Options>,
  inputs: PictureInput[],
  options: Options,
): Promise<void> {
  const sources = await expandInputs(renderer, inputs);
  if (sources.length > 1 && !isText(options.format))
    throw usageError(`${sources.length} inputs need a folder: add -o <folder>`);
  refuseTerminal(options.format);
  await renderer.check(options);

  for (const source of sources) {
    const error = await attempt(
      async () => void process.stdout.write(await renderer.render(source, options)),
    );
    if (!error) continue;
    createReporter().line(describeFailure(typeof source === 'string' ? source : '-', error));
    process.exitCode = 1;
  }
}

/** Writes files. A bad picture is reported, and sets the exit code. */
export async function save<Options extends Formatted>(
  renderer: FileRenderer<Options>,
  inputs: PictureInput[],
  output: string,
  options: Options & BatchOptions,
): Promise<void> {
  const reporter = createReporter();
  const onProgress: BatchOptions['onProgress'] = ({ input, error }, done, total) => {
    if (error) reporter.line(describeFailure(input, error));
    if (total > 1) reporter.progress(done, total);
  };
  const batch = { ...options, onProgress };
  const results = await writeBatch(renderer, inputs, output, batch, pipedIdentity(inputs));
  const written = results.filter(({ error }) => !error);
  if (results.length > 1)
    reporter.line(`Wrote ${written.length} of ${results.length} to ${output}`);
  else if (written.length) reporter.line(`Wrote ${written[0].output}`);
  if (written.length < results.length) process.exitCode = 1;
}
