import { Command } from 'commander';
import { choiceRule } from '../core/options.js';
import { letterPresets } from '../effects/letters/presets.js';
import { lettersSchema } from '../effects/letters/schema.js';
import { textRules } from '../effects/letters/text-output.js';
import {
  LETTER_FORMATS,
  renderLetters,
  type RenderLettersOptions,
  setUpPress,
} from '../node/letters/render.js';
import { expandInputs, writeBatch, type WriteLettersOptions } from '../node/letters/write.js';
import type { PictureInput } from '../node/picture/input.js';
import { batchRules } from '../node/batch.js';
import { attempt } from '../node/attempt.js';
import { ruleFlag, schemaFlags } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import { createReporter, describeFailure, terminalColorDepth, terminalWidth } from './terminal.js';

type Flags = RenderLettersOptions & { output?: string; jobs?: number };

const EXAMPLES = `
Examples:
  limner letters photo.jpg                           draw in the terminal
  limner letters photo.jpg -o art.png --preset gilded --scale 2
  limner letters photo.jpg -o art.svg --columns 120 --character-distribution shape
  limner letters photos/*.jpg -o art/ --format webp --seed 3
  cat photo.jpg | limner letters - -o art.txt --width 100`;

/** Writes to standard output: by default, text that fits the terminal. Returns whether all went well. */
async function print(inputs: PictureInput[], given: RenderLettersOptions): Promise<boolean> {
  // Lines that wrap would scramble the picture.
  const isTooWide = process.stdout.isTTY && (given.columns ?? 0) > terminalWidth();
  const fitted = {
    width: (given.columns || given.tileSize) && !isTooWide ? undefined : terminalWidth(),
    colorDepth: terminalColorDepth(),
  };
  const options: RenderLettersOptions = { format: 'ans', ...fitted, ...given };
  const sources = await expandInputs(inputs);
  if (options.format !== 'ans' && options.format !== 'txt') {
    if (sources.length > 1)
      throw usageError(`${sources.length} inputs need a folder: add -o <folder>`);
    if (process.stdout.isTTY)
      throw usageError(`a terminal cannot show ${options.format}: add -o <file>, or pipe it`);
  }
  await setUpPress(options);

  let allWell = true;
  for (const source of sources) {
    const error = await attempt(
      async () => void process.stdout.write(await renderLetters(source, options)),
    );
    if (error)
      createReporter().line(describeFailure(typeof source === 'string' ? source : '-', error));
    allWell &&= !error;
  }
  return allWell;
}

/** Writes files. Returns whether all went well. */
async function save(
  inputs: PictureInput[],
  output: string,
  options: RenderLettersOptions,
  jobs?: number,
): Promise<boolean> {
  const reporter = createReporter();
  const batch: WriteLettersOptions = {
    ...options,
    jobs,
    onProgress({ input, error }, done, total) {
      if (error) reporter.line(describeFailure(input, error));
      if (total > 1) reporter.progress(done, total);
    },
  };
  const results = await writeBatch(inputs, output, batch, pipedIdentity(inputs));
  const written = results.filter(({ error }) => !error);
  if (results.length > 1)
    reporter.line(`Wrote ${written.length} of ${results.length} to ${output}`);
  else if (written.length) reporter.line(`Wrote ${written[0].output}`);
  return written.length === results.length;
}

export function lettersCommand(): Command {
  const presets = Object.keys(letterPresets);
  const command = new Command('letters')
    .description('Turn pictures into letter art')
    .argument('<input...>', 'pictures or folders of them; - reads standard input')
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(
      ruleFlag(
        '-f, --format <format>',
        `for a folder or standard output (${LETTER_FORMATS.join(', ')})`,
        choiceRule(LETTER_FORMATS),
      ),
    )
    .addOption(
      ruleFlag(
        '-p, --preset <name>',
        `a look to start from (${presets.join(', ')})`,
        choiceRule(presets),
      ),
    )
    .option('--font-file <path>', 'a TTF, OTF, WOFF or WOFF2 font to draw with')
    .option('--alt <text>', 'what the picture shows, for SVG and HTML')
    .addOption(
      ruleFlag(
        '--width <cells>',
        "width of text output (default: the terminal's; in a file, one character a tile)",
        textRules.width,
      ),
    )
    .addOption(
      ruleFlag(
        '--cell-aspect <n>',
        "a terminal cell's height over its width (default: 2)",
        textRules.cellAspect,
      ),
    )
    .addOption(
      ruleFlag(
        '-j, --jobs <n>',
        'pictures to render at once (default: one a core)',
        batchRules.jobs,
      ),
    )
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(lettersSchema, { seed: 0 })) command.addOption(flag);

  return command.action(async (paths: string[], { output, jobs, ...options }: Flags) => {
    const inputs = await readInputs(paths);
    const allWell =
      output === undefined || output === '-'
        ? await print(inputs, options)
        : await save(inputs, output, options, jobs);
    if (!allWell) process.exitCode = 1;
  });
}
