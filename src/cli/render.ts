import { Command } from 'commander';
import { chooseSteps, DEFAULT_LOOK } from '../art/choose-steps.js';
import { LOOK_NAMES } from '../art/generated/look-names.js';
import { artFiles } from '../node/art/files.js';
import { renderArt, type RenderArtOptions, renderRules } from '../node/art/render.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs } from '../node/output-plan.js';
import { definitionOf } from '../pipeline/define-effect.js';
import type { Step } from '../pipeline/effect.js';
import { ART_FORMATS, DEFAULT_WIDTH } from '../pipeline/formats.js';
import { ruleFlag } from './flags.js';
import { readInputs, usageError } from './inputs.js';
import { addOutputFlags, isText, print, refuseTerminal, save } from './render-files.js';
import { createReporter, terminalColorDepth, terminalWidth } from './terminal.js';

type Flags = RenderArtOptions & { step?: string[]; output?: string; jobs?: number };

const EXAMPLES = `
Examples:
  limner render photo.jpg -o art.png
  limner render photo.jpg --look blocks              draw in the terminal
  limner render photos/ -o art/ --look newsprint --format webp --width 1200
  limner render logo.svg -o dots.svg --step adjust:aspect=16:9 --step halftone:columns=60,inks=cmyk
  limner render --step clouds:sky=sunset --step halftone -o sky.png
  limner render --effects                            list the effects and their options`;

/** The options for standard output: by default, text that fits the terminal. */
async function forTerminal(given: RenderArtOptions): Promise<RenderArtOptions> {
  const last = (await chooseSteps(given)).at(-1);
  if (!given.format && !(last && definitionOf(last)?.toText))
    throw usageError('this art is no text: add -o <file>, or --format to pipe it');
  const { format = 'ans' } = given;
  if (!isText(format)) return given;
  // Columns that were asked for are kept, unless lines would wrap and scramble the picture.
  const asked = Number(given.steps?.at(-1)?.options?.columns);
  const fits = asked <= (process.stdout.isTTY ? terminalWidth() : Infinity);
  return {
    width: fits ? undefined : terminalWidth(),
    // Whoever names the format wants its colours, even in a pipe.
    colorDepth:
      given.format && !process.stdout.isTTY && !process.env.NO_COLOR ? 24 : terminalColorDepth(),
    ...given,
    format,
  };
}

async function renderWithoutSource(
  options: RenderArtOptions,
  output: string | undefined,
): Promise<void> {
  const [first] = await chooseSteps(options);
  if (!first || !definitionOf(first)?.needsNoSource)
    throw usageError('name a picture, as in: limner render photo.jpg -o art.png');
  if (output === undefined) {
    refuseTerminal(options.format);
    return void process.stdout.write(await renderArt(null, options));
  }
  const { format, paths } = await planOutputs(['art'], output, ART_FORMATS, options.format);
  await writeAtomically(paths[0], await renderArt(null, { ...options, format }));
  createReporter().line(`Wrote ${paths[0]}`);
}

async function run(
  paths: string[],
  { step, output, jobs, effects, ...flags }: Flags & { effects?: true },
): Promise<void> {
  // The effects' words take time to load, so a look does without them.
  const stepFlag = step || effects ? await import('./step-flag.js') : undefined;
  if (effects) return void process.stdout.write(`${stepFlag?.describeEffects()}\n`);
  const steps: Step[] | undefined = stepFlag && step?.map(stepFlag.parseStep);
  if (steps && flags.look) throw usageError('give --look or --step, not both');

  const file = output === '-' ? undefined : output;
  const given = { ...flags, ...(steps && { steps }) };
  const options = file === undefined ? await forTerminal(given) : given;
  if (!paths.length) return renderWithoutSource(options, file);
  const inputs = await readInputs(paths);
  await (file === undefined
    ? print(artFiles, inputs, options)
    : save(artFiles, inputs, file, { ...options, jobs }));
}

export function renderCommand(): Command {
  const command = new Command('render')
    .description('Turn pictures into art')
    .argument('[input...]', 'pictures, SVGs or folders of them; - reads standard input');
  return addOutputFlags(command, ART_FORMATS)
    .addOption(
      ruleFlag(
        '-l, --look <name>',
        `${LOOK_NAMES.join(', ')} (default: ${DEFAULT_LOOK})`,
        renderRules.look,
      ),
    )
    .option(
      '-s, --step <effect>',
      'in place of a look: an effect, with options as in halftone:columns=90,inks=cmyk; repeat it for more',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--effects', 'list the effects and their options')
    .addOption(
      ruleFlag(
        '-w, --width <n>',
        `in px (default: ${DEFAULT_WIDTH}); for text, in columns (default: the terminal's)`,
        renderRules.width,
      ),
    )
    .addOption(ruleFlag('--height <px>', 'for steps that need no picture', renderRules.height))
    .addOption(ruleFlag('--seed <seed>', 'fixes all that is random (default: 0)', renderRules.seed))
    .addOption(
      ruleFlag('--quality <n>', 'of JPEG, WebP and AVIF, from 1 to 100', renderRules.quality),
    )
    .option('--alt <text>', 'what the picture shows, for SVG and HTML')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
