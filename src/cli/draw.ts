import { Command } from 'commander';
import { type AnimateOptions, animateSVG } from '../motion/draw/export/animate-svg.js';
import { loadRough } from '../motion/draw/load-rough.js';
import { drawSchema } from '../motion/draw/schema.js';
import { renderRules } from '../node/art/render.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs, refuseInputs } from '../node/output-plan.js';
import { attempt } from '../node/attempt.js';
import { readSvg } from '../node/read-svg.js';
import { MOVING_FORMATS } from '../pipeline/formats.js';
import { importSVG } from '../svg/import/import-svg.js';
import type { ImportWarning } from '../svg/import/warnings.js';
import { formatFlag, ruleFlag, schemaFlags } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import { addMotionFlags, type MotionFlags, refuseMotionFlags, writeOne } from './motion-flags.js';
import { createReporter, describeFailure } from './terminal.js';

const EXAMPLES = `
Examples:
  limner draw logo.svg -o logo.animated.svg
  limner draw map.svgz -o map.svg --type one-by-one --duration 4000 --loop
  limner draw logo.svg -o logo.mp4 --width 480
  limner draw chart.svg -o sketch.svg --rough --boil
  limner draw icons/*.svg -o animated/ --stroke-color tomato
  cat logo.svg | limner draw - > logo.animated.svg`;

const FORMATS = ['svg', ...MOVING_FORMATS] as const;

type Flags = AnimateOptions &
  Omit<MotionFlags, 'loop'> & {
    output?: string;
    width?: number;
    format?: (typeof FORMATS)[number];
  };

async function run(
  paths: string[],
  { output = '-', format: asked, width, fps, background, quality, ...options }: Flags,
): Promise<void> {
  const inputs = await readInputs(paths);
  const isPrinted = output === '-';
  if (isPrinted && inputs.length > 1)
    throw usageError(`${inputs.length} inputs need a folder: add -o <folder>`);
  const names = paths.map((path) => (path === '-' ? 'drawing' : path));
  const { format = asked ?? 'svg', paths: targets = [] } = isPrinted
    ? {}
    : await planOutputs(names, output, FORMATS, asked);
  if (format === 'svg') refuseMotionFlags({ fps, background, quality }, format);
  if (format === 'svg' && width)
    throw usageError('--width is for gif, webp, mp4 and webm; an SVG fits any width');
  const { seed, ...draw } = options;
  const frames = { draw, seed, steps: [], motion: { fps }, format, width, background, quality };
  const guard = await refuseInputs(inputs, pipedIdentity(inputs));

  if (options.rough) await loadRough();

  const reporter = createReporter();
  for (const [index, input] of inputs.entries()) {
    const error = await attempt(async () => {
      if (!isPrinted) await guard(targets[index]);
      const source = await readSvg(input);
      const onWarning = ({ message }: ImportWarning): void =>
        reporter.line(`Warning: ${message}${paths[index] === '-' ? '' : ` (${paths[index]})`}`);
      if (format !== 'svg') {
        importSVG(source, { onWarning });
        return writeOne(input, targets[index], frames);
      }
      const file = Buffer.from(`${animateSVG(source, { ...options, onWarning })}\n`);
      if (isPrinted) return void process.stdout.write(file);
      await writeAtomically(targets[index], file);
      reporter.line(`Wrote ${targets[index]}`);
    });
    if (!error) continue;
    reporter.line(describeFailure(paths[index], error));
    process.exitCode = 1;
  }
}

export function drawCommand(): Command {
  const command = new Command('draw')
    .description('Make SVGs draw themselves, as an SVG with no script, a GIF or a film')
    .argument('<input...>', '.svg or .svgz files; - reads standard input')
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(formatFlag(FORMATS))
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(drawSchema, { seed: 0 })) command.addOption(flag);
  return addMotionFlags(command, { durationMs: 'that of --duration', fps: '25' })
    .addOption(ruleFlag('--width <px>', 'of a GIF, a WebP or a film', renderRules.width))
    .action(run);
}
