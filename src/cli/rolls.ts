import { Command } from 'commander';
import { invalid } from '../core/errors.js';
import { DEFAULT_ROLLS, type Roll } from '../effects/rolls/options.js';
import { rollsSchema } from '../effects/rolls/schema.js';
import { RASTER_FORMATS } from '../node/raster.js';
import { type WriteRollsOptions, writeRules, writeSeries } from '../node/rolls/write.js';
import { ruleFlag, schemaFlags } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import { createReporter } from './terminal.js';

const EXAMPLES = `
Examples:
  limner rolls photo.jpg --count 20 --seed 1 -o out/     writes photo-1.png to photo-20.png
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

async function run(
  path: string,
  { output, ...options }: WriteRollsOptions & { output: string },
): Promise<void> {
  if (output === '-') throw usageError('rolls are written to files: give -o a file or a folder');
  const inputs = await readInputs([path]);
  const reporter = createReporter();
  options.onProgress = (_, done, total) => total > 1 && reporter.progress(done, total);
  const paths = await writeSeries(inputs[0], output, options, pipedIdentity(inputs));
  reporter.line(paths.length > 1 ? `Wrote ${paths.length} to ${output}` : `Wrote ${paths[0]}`);
}

export function rollsCommand(): Command {
  const command = new Command('rolls')
    .description('Write slight variations of a photo')
    .argument('<input>', 'a picture; - reads standard input')
    .requiredOption('-o, --output <path>', 'a folder, or for one variation a file')
    .addOption(ruleFlag('-n, --count <n>', 'how many variations (default: 1)', writeRules.count))
    .addOption(
      ruleFlag(
        '-f, --format <format>',
        `for a folder (${RASTER_FORMATS.join(', ')})`,
        writeRules.format,
      ),
    )
    .option(
      '--rolls <stack>',
      `names with commas between them, or JSON (default: ${DEFAULT_ROLLS.join(', ')})`,
      parseRolls,
    )
    .addHelpText('after', EXAMPLES);
  const { seed, maxOpacity, maxBlur, maxSaturation } = rollsSchema;
  for (const flag of schemaFlags({ seed, maxOpacity, maxBlur, maxSaturation }, { seed: 0 }))
    command.addOption(flag);
  return command.action(run);
}
