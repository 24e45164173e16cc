import { Command } from 'commander';
import { chooseSteps, DEFAULT_LOOK } from '../art/choose-steps.js';
import { LOOK_NAMES } from '../art/generated/look-names.js';
import { artFiles } from '../node/art/files.js';
import { renderArtFile } from '../node/art/art-file.js';
import { type RenderArtOptions, renderRules, withArt } from '../node/art/render.js';
import { isFolder, planOutputs } from '../node/output-plan.js';
import type { PictureInput } from '../node/picture/input.js';
import { definitionOf } from '../pipeline/define-effect.js';
import type { Step } from '../pipeline/effect.js';
import { ART_FORMATS, DEFAULT_WIDTH } from '../pipeline/formats.js';
import { ruleFlag } from './flags.js';
import { frameProgress } from './frame-progress.js';
import { readInputs, usageError } from './inputs.js';
import { addMotionFlags, type MotionFlags, splitMotion, writeOne } from './motion-flags.js';
import { addOutputFlags, isText, print, save } from './render-files.js';
import { terminalColorDepth, terminalWidth } from './terminal.js';

type Flags = RenderArtOptions & MotionFlags & { step?: string[]; output?: string; jobs?: number };

const EXAMPLES = `
Examples:
  limner render photo.jpg -o art.png
  limner render photo.jpg --look blocks              draw in the terminal
  limner render photos/ -o art/ --look newsprint --format webp --width 1200
  limner render logo.svg -o dots.svg --step adjust:aspect=16:9 --step halftone:columns=60,inks=cmyk
  limner render --step clouds:sky=sunset --step halftone -o sky.png
  limner render clip.mp4 -o art.mp4 --look comic     keeps its frames and its sound
  limner render photo.jpg -o sharpen.gif --step letters:columns=8..160 --duration-ms 2000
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

async function checkNeedsNoInput(options: RenderArtOptions): Promise<void> {
  const [first] = await chooseSteps(options);
  if (!first || !definitionOf(first)?.needsNoSource)
    throw usageError('name a picture, as in: limner render photo.jpg -o art.png');
}

async function renderWithoutSource(
  options: RenderArtOptions,
  output: string | undefined,
): Promise<void> {
  if (output === undefined) return writeOne(null, undefined, options);
  const { format, paths } = await planOutputs(['art'], output, ART_FORMATS, options.format);
  await writeOne(null, paths[0], { ...options, format });
}

/** Plays what moves, and prints what does not. */
function showInTerminal(input: PictureInput | null, options: RenderArtOptions): Promise<void> {
  return withArt(input, options, async (source, art, output) => {
    if (source.clip ?? art.motion)
      return (await import('./play.js')).playInTerminal(source, art, output);
    process.stdout.write((await renderArtFile(source, art, output)).data);
  });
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
  const [motion, rest] = splitMotion(flags);
  const given = { ...rest, motion, steps };
  const options = file === undefined ? await forTerminal(given) : given;
  if (!paths.length) await checkNeedsNoInput(options);
  const inputs = await readInputs(paths);
  const mayPlay =
    file === undefined &&
    process.stdout.isTTY &&
    isText(options.format) &&
    options.atMs === undefined;
  const isOne = inputs.length <= 1 && !(await isFolder(paths[0] ?? ''));
  if (mayPlay && isOne) return showInTerminal(inputs[0] ?? null, options);
  if (!paths.length) return renderWithoutSource(options, file);
  options.onFrame = frameProgress();
  await (file === undefined
    ? print(artFiles, inputs, options)
    : save(artFiles, inputs, file, { ...options, jobs }));
}

export function renderCommand(): Command {
  const command = new Command('render')
    .description('Turn pictures and films into art')
    .argument('[input...]', 'pictures, SVGs, films or folders of them; - reads standard input');
  addOutputFlags(command, ART_FORMATS)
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
        `in px (default: ${DEFAULT_WIDTH}, less for what moves); for text, in columns (default: the terminal's)`,
        renderRules.width,
      ),
    )
    .addOption(ruleFlag('--height <px>', 'for steps that need no picture', renderRules.height))
    .addOption(ruleFlag('--seed <seed>', 'fixes all that is random (default: 0)', renderRules.seed))
    .option('--alt <text>', 'what the picture shows, for SVG and HTML')
    .addHelpText('after', EXAMPLES);
  return addMotionFlags(command, {
    durationMs: "the source's, the look's, or 3000",
    fps: "the source's, the look's, or 25",
  })
    .addOption(
      ruleFlag('--at-ms <ms>', 'gives the one frame that shows at this time', renderRules.atMs),
    )
    .option('--no-sound', "leaves out a film's sound")
    .action(run);
}
