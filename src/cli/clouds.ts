import { Command } from 'commander';
import { skyColors } from '../effects/clouds/palette.js';
import { cloudsSchema } from '../effects/clouds/schema.js';
import {
  CLOUD_FORMATS,
  renderClouds,
  type RenderCloudsOptions,
  renderRules,
  SKY_SIZE,
} from '../node/clouds/render.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs } from '../node/output-plan.js';
import { MOVING_FORMATS } from '../pipeline/formats.js';
import { formatFlag, ruleFlag, schemaFlags } from './flags.js';
import { usageError } from './inputs.js';
import {
  addMotionFlags,
  isMovingOutput,
  type MotionFlags,
  refuseMotionFlags,
  splitMotion,
  writeOne,
} from './motion-flags.js';
import { createReporter } from './terminal.js';

const FORMATS = [...new Set([...CLOUD_FORMATS, ...MOVING_FORMATS])];

type Flags = Omit<RenderCloudsOptions, 'format'> &
  MotionFlags & {
    format?: (typeof FORMATS)[number];
    output?: string;
    skyColors?: string[];
    cloudColors?: string[];
  };

const EXAMPLES = `
Examples:
  limner clouds -o sky.png
  limner clouds -o sky.svg --sky sunset --seed 3     an SVG that drifts, with no script
  limner clouds -o sky.gif --width 480 --height 270 --duration-ms 4000 --fps 10
  limner clouds -o puff.png --sky none --count 1 --range 10
  limner clouds -o mint.webp --sky-colors teal honeydew --cloud-colors white cadetblue`;

async function run({
  output = '-',
  skyColors: background,
  cloudColors: clouds,
  ...flags
}: Flags): Promise<void> {
  const [motion, { background: behind, quality, format: asked, ...given }] = splitMotion(flags);
  const named = skyColors(given.sky);
  const sky =
    background || clouds
      ? { background: background ?? named.background, clouds: clouds ?? named.clouds }
      : given.sky;
  if (output === '-' && process.stdout.isTTY)
    throw usageError('a terminal cannot show a sky: add -o <file>, or pipe it');
  const { format = asked, paths = [] } =
    output === '-' ? {} : await planOutputs(['sky'], output, FORMATS, asked);
  if (isMovingOutput(format, motion)) {
    const { width = SKY_SIZE.width, height = SKY_SIZE.height, seed, ...options } = given;
    const steps = [{ effect: 'clouds', options: { ...options, sky } }];
    return writeOne(null, paths[0], {
      steps,
      motion: motion ?? {},
      width,
      height,
      seed,
      format,
      quality,
      background: behind,
    });
  }
  refuseMotionFlags(flags, format);
  const file = await renderClouds({ ...given, sky, format } as RenderCloudsOptions);
  if (output === '-') return void process.stdout.write(file);
  await writeAtomically(paths[0], file);
  createReporter().line(`Wrote ${paths[0]}`);
}

export function cloudsCommand(): Command {
  const command = new Command('clouds')
    .description('Render a sky of clouds')
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(formatFlag(FORMATS))
    .addOption(ruleFlag('--width <px>', 'of the picture (default: 1280)', renderRules.width))
    .addOption(ruleFlag('--height <px>', 'of the picture (default: 720)', renderRules.height))
    .option('--sky-colors <color...>', 'your own gradient, from top to bottom')
    .option('--cloud-colors <color...>', 'your own clouds, from lit top to underside')
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(cloudsSchema, { seed: 0 })) command.addOption(flag);
  return addMotionFlags(command, { durationMs: '3000', fps: '25' }).action(run);
}
