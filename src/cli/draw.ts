import { Command } from 'commander';
import { type AnimateOptions, animateSVG } from '../motion/draw/export/animate-svg.js';
import { drawSchema } from '../motion/draw/schema.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs, refuseInputs } from '../node/output-plan.js';
import { attempt } from '../node/attempt.js';
import { readSvg } from '../node/read-svg.js';
import { schemaFlags } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import { createReporter, describeFailure } from './terminal.js';

const EXAMPLES = `
Examples:
  limner draw logo.svg -o logo.animated.svg
  limner draw map.svgz -o map.svg --type one-by-one --duration 4000 --loop
  limner draw icons/*.svg -o animated/ --stroke-color tomato
  cat logo.svg | limner draw - > logo.animated.svg`;

async function run(
  paths: string[],
  { output = '-', ...options }: AnimateOptions & { output?: string },
): Promise<void> {
  const inputs = await readInputs(paths);
  const isPrinted = output === '-';
  if (isPrinted && inputs.length > 1)
    throw usageError(`${inputs.length} inputs need a folder: add -o <folder>`);
  const names = paths.map((path) => (path === '-' ? 'drawing' : path));
  const targets = isPrinted ? [] : (await planOutputs(names, output, ['svg'], undefined)).paths;
  const guard = await refuseInputs(inputs, pipedIdentity(inputs));

  const reporter = createReporter();
  for (const [index, input] of inputs.entries()) {
    const error = await attempt(async () => {
      const file = Buffer.from(`${animateSVG(await readSvg(input), options)}\n`);
      if (isPrinted) return void process.stdout.write(file);
      await guard(targets[index]);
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
    .description('Make SVGs draw themselves, with no script')
    .argument('<input...>', '.svg or .svgz files; - reads standard input')
    .option('-o, --output <path>', 'an .svg file or a folder; without it, standard output')
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(drawSchema, { seed: 0 })) command.addOption(flag);
  return command.action(run);
}
