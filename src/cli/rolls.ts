import { Command } from 'commander';
import { clamp } from '../core/clamp.js';
import { invalid } from '../core/errors.js';
import { DEFAULT_ROLLS, type Roll } from '../effects/rolls/options.js';
import { rollsSchema } from '../effects/rolls/schema.js';
import { type RenderArtOptions, renderRules } from '../node/art/render.js';
import { planOutputs, refuseInputs } from '../node/output-plan.js';
import { RASTER_FORMATS } from '../node/raster.js';
import { type WriteRollsOptions, writeRules, writeSeries } from '../node/rolls/write.js';
import { MOVING_FORMATS } from '../pipeline/formats.js';
import type { Motion } from '../pipeline/motion.js';
import { formatFlag, ruleFlag, schemaFlags } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import {
  addMotionFlags,
  isMovingOutput,
  type MotionFlags,
  refuseMotionFlags,
  splitMotion,
  writeOne,
} from './motion-flags.js';
import { createReporter } from './terminal.js';

const EXAMPLES = `
Examples:
  limner rolls photo.jpg --count 20 --seed 1 -o out/     writes photo-1.png to photo-20.png
  limner rolls photo.jpg --count 12 --fps 4 -o restless.gif
  limner rolls photo.jpg -o turned.jpg --rolls SepiaFilter,RotateTransform
  limner rolls photo.jpg --count 5 -o out/ --format webp --rolls "$(cat stack.json)"`;

/** Names with commas between them, or a stack as JSON. */
function parseRolls(text: string): Roll {
  const plain = text.trim();
  if (!plain.startsWith('[')) return plain.split(/\s*,\s*|\s+/);
  try {
    return JSON.parse(plain) as Roll;
  } catch {
    throw invalid('cli', '--rolls', 'names with commas between them, or a JSON list', text);
  }
}

const FORMATS = [...new Set([...RASTER_FORMATS, ...MOVING_FORMATS])];
/** A file that moves shows this many variations, each for this long. */
const [DEFAULT_COUNT, DEFAULT_ROLL_MS] = [8, 500];

type Flags = Omit<WriteRollsOptions, 'format'> &
  MotionFlags & { output: string; width?: number; format?: (typeof FORMATS)[number] };

/** The options of a file that shows the variations in turn. What is not given follows from what is. */
function movingOptions(
  motion: Motion = {},
  { count: asked, width, seed, format, background, quality, ...options }: Omit<Flags, 'output'>,
): RenderArtOptions {
  const { durationMs: length, fps: rate } = motion;
  const rollMs = rate ? 1000 / rate : DEFAULT_ROLL_MS;
  const count = asked ?? (length ? clamp(Math.round(length / rollMs), 1, 10_000) : DEFAULT_COUNT);
  const durationMs = length ?? count * rollMs;
  const fps = rate ?? clamp((count * 1000) / durationMs, 0.1, 120);
  const steps = [{ effect: 'rolls', options: { ...options, count } }];
  return {
    steps,
    motion: { ...motion, durationMs, fps },
    width,
    seed,
    format,
    background,
    quality,
  };
}

async function run(path: string, { output, ...flags }: Flags): Promise<void> {
  if (output === '-') throw usageError('rolls are written to files: give -o a file or a folder');
  const inputs = await readInputs([path]);
  const [motion, rest] = splitMotion(flags);
  const { format, paths } = await planOutputs(
    [path === '-' ? 'roll' : path],
    output,
    FORMATS,
    flags.format,
  );
  if (isMovingOutput(format, motion)) {
    await (
      await refuseInputs(inputs, pipedIdentity(inputs))
    )(paths[0]);
    return writeOne(inputs[0], paths[0], movingOptions(motion, { ...rest, format }));
  }
  refuseMotionFlags(flags, format);
  if (flags.width)
    throw usageError('--width is for a file that moves; a still keeps the size of the photo');
  const options = flags as WriteRollsOptions;
  const reporter = createReporter();
  options.onProgress = (_, done, total) => total > 1 && reporter.progress(done, total);
  const written = await writeSeries(inputs[0], output, options, pipedIdentity(inputs));
  reporter.line(
    written.length > 1 ? `Wrote ${written.length} to ${output}` : `Wrote ${written[0]}`,
  );
}

export function rollsCommand(): Command {
  const command = new Command('rolls')
    .description('Write slight variations of a photo')
    .argument('<input>', 'a picture; - reads standard input')
    .requiredOption('-o, --output <path>', 'a folder, or for one variation a file')
    .addOption(
      ruleFlag(
        '-n, --count <n>',
        'how many variations (default: 1, or 8 in a file that moves)',
        writeRules.count,
      ),
    )
    .addOption(formatFlag(FORMATS))
    .option(
      '--rolls <stack>',
      `names with commas between them, or JSON (default: ${DEFAULT_ROLLS.join(', ')})`,
      parseRolls,
    )
    .addHelpText('after', EXAMPLES);
  const { seed, maxOpacity, maxBlur, maxSaturation } = rollsSchema;
  for (const flag of schemaFlags({ seed, maxOpacity, maxBlur, maxSaturation }, { seed: 0 }))
    command.addOption(flag);
  return addMotionFlags(command, {
    durationMs: '500 for each variation',
    fps: 'one frame for each variation',
  })
    .addOption(ruleFlag('--width <px>', 'of a file that moves', renderRules.width))
    .action(run);
}
