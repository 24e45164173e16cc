import { Command } from 'commander';
import { looks } from '../art/looks.js';
import { numberRule } from '../core/options.js';
import type { Seed } from '../core/random.js';
import { paintContactSheet, SHEET_WIDTH } from '../node/art/contact-sheet.js';
import { renderRules, withArt } from '../node/art/render.js';
import { writeAtomically } from '../node/files.js';
import { planOutputs, refuseInputs } from '../node/output-plan.js';
import { encodePicture, RASTER_FORMATS } from '../node/raster.js';
import { MAX_WIDTH } from '../pipeline/formats.js';
import { ruleFlag } from './flags.js';
import { pipedIdentity, readInputs, usageError } from './inputs.js';
import { createReporter } from './terminal.js';

interface Flags {
  json?: true;
  output?: string;
  width?: number;
  seed?: Seed;
}

const DEFAULT_OUTPUT = 'looks.png';
const EXAMPLES = `
Examples:
  limner looks
  limner looks --json
  limner looks photo.jpg -o sheet.jpg     the photo in every look`;

function list(asJson: boolean): string {
  const all = Object.entries(looks).map(([name, look]) => ({ name, ...look }));
  if (asJson) return JSON.stringify(all, undefined, 2);
  const longest = Math.max(...all.map(({ name }) => name.length));
  return all.map(({ name, description }) => `${name.padEnd(longest + 2)}${description}`).join('\n');
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  if (path === undefined) {
    if (flags.output) throw usageError('a contact sheet needs a photo: limner looks photo.jpg');
    return void process.stdout.write(`${list(!!flags.json)}\n`);
  }
  const { json, output = DEFAULT_OUTPUT, width = SHEET_WIDTH, seed = 0 } = flags;
  if (json) throw usageError('--json lists the looks, and takes no photo');
  if (output === '-')
    throw usageError('a contact sheet is written to a file: give -o a file or a folder');
  const inputs = await readInputs([path]);
  const { format, paths } = await planOutputs(
    [DEFAULT_OUTPUT],
    output,
    [...RASTER_FORMATS, 'avif'],
    undefined,
  );
  const guard = await refuseInputs(inputs, pipedIdentity(inputs));
  await guard(paths[0]);
  const sheet = await withArt(inputs[0], { seed, steps: [] }, (source) =>
    paintContactSheet(source, width),
  );
  await writeAtomically(paths[0], await encodePicture(sheet, format));
  createReporter().line(`Wrote ${paths[0]}`);
}

export function looksCommand(): Command {
  return new Command('looks')
    .description('List the looks, or show a photo in each')
    .argument('[photo]', 'a picture or an SVG for a contact sheet; - reads standard input')
    .option('--json', "print each look's name, description and steps")
    .option('-o, --output <path>', `the contact sheet (default: ${DEFAULT_OUTPUT})`)
    .addOption(
      ruleFlag(
        '-w, --width <px>',
        `of the contact sheet (default: ${SHEET_WIDTH})`,
        numberRule(200, MAX_WIDTH, 'integer'),
      ),
    )
    .addOption(ruleFlag('--seed <seed>', 'fixes all that is random (default: 0)', renderRules.seed))
    .addHelpText('after', EXAMPLES)
    .action(run);
}
