import { Command } from 'commander';
import { skyColors } from '../effects/clouds/palette.js';
import { cloudsSchema } from '../effects/clouds/schema.js';
import {
  CLOUD_FORMATS,
  renderClouds,
  type RenderCloudsOptions,
  renderRules,
} from '../node/clouds/render.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs } from '../node/output-plan.js';
import { ruleFlag, schemaFlags } from './flags.js';
import { usageError } from './inputs.js';
import { createReporter } from './terminal.js';

type Flags = RenderCloudsOptions & {
  output?: string;
  skyColors?: string[];
  cloudColors?: string[];
};

const EXAMPLES = `
Examples:
  limner clouds -o sky.png
  limner clouds -o sky.svg --sky sunset --seed 3     an SVG that drifts, with no script
  limner clouds -o puff.png --sky none --count 1 --range 10
  limner clouds -o mint.webp --sky-colors teal honeydew --cloud-colors white cadetblue`;

async function run({
  output = '-',
  skyColors: background,
  cloudColors: clouds,
  ...flags
}: Flags): Promise<void> {
  const named = skyColors(flags.sky);
  const options: RenderCloudsOptions =
    background || clouds
      ? {
          ...flags,
          sky: { background: background ?? named.background, clouds: clouds ?? named.clouds },
        }
      : flags;
  if (output === '-') {
    if (process.stdout.isTTY)
      throw usageError('a terminal cannot show a sky: add -o <file>, or pipe it');
    return void process.stdout.write(await renderClouds(options));
  }
  const { format, paths } = await planOutputs(['sky'], output, CLOUD_FORMATS, options.format);
  await writeAtomically(paths[0], await renderClouds({ ...options, format }));
  createReporter().line(`Wrote ${paths[0]}`);
}

export function cloudsCommand(): Command {
  const command = new Command('clouds')
    .description('Render a sky of clouds')
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(
      ruleFlag(
        '-f, --format <format>',
        `for a folder or standard output (${CLOUD_FORMATS.join(', ')})`,
        renderRules.format,
      ),
    )
    .addOption(ruleFlag('--width <px>', 'of the picture (default: 1280)', renderRules.width))
    .addOption(ruleFlag('--height <px>', 'of the picture (default: 720)', renderRules.height))
    .option('--sky-colors <color...>', 'your own gradient, from top to bottom')
    .option('--cloud-colors <color...>', 'your own clouds, from lit top to underside')
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(cloudsSchema, { seed: 0 })) command.addOption(flag);
  return command.action(run);
}
