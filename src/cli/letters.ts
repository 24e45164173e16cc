import { Command } from 'commander';
import { choiceRule } from '../core/options.js';
import { letterPresets } from '../effects/letters/presets.js';
import { lettersSchema } from '../effects/letters/schema.js';
import { textRules } from '../effects/letters/text-output.js';
import { LETTER_FORMATS, type RenderLettersOptions } from '../node/letters/render.js';
import { letterFiles } from '../node/letters/write.js';
import { ruleFlag, schemaFlags } from './flags.js';
import { readInputs } from './inputs.js';
import { addOutputFlags, print, save } from './render-files.js';
import { terminalColorDepth, terminalWidth } from './terminal.js';

type Flags = RenderLettersOptions & { output?: string; jobs?: number };

const EXAMPLES = `
Examples:
  limner letters photo.jpg                           draw in the terminal
  limner letters photo.jpg -o art.png --preset gilded --scale 2
  limner letters photo.jpg -o art.svg --columns 120 --character-distribution shape
  limner letters photos/*.jpg -o art/ --format webp --seed 3
  cat photo.jpg | limner letters - -o art.txt --width 100`;

/** The options for standard output: by default, text that fits the terminal. */
function forTerminal(given: RenderLettersOptions): RenderLettersOptions {
  // Lines that wrap would scramble the picture.
  const isTooWide = process.stdout.isTTY && (given.columns ?? 0) > terminalWidth();
  return {
    format: 'ans',
    width: (given.columns || given.tileSize) && !isTooWide ? undefined : terminalWidth(),
    colorDepth: terminalColorDepth(),
    ...given,
  };
}

export function lettersCommand(): Command {
  const presets = Object.keys(letterPresets);
  const command = new Command('letters')
    .description('Turn pictures into letter art')
    .argument('<input...>', 'pictures or folders of them; - reads standard input');
  addOutputFlags(command, LETTER_FORMATS)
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
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(lettersSchema, { seed: 0 })) command.addOption(flag);

  return command.action(async (paths: string[], { output, jobs, ...options }: Flags) => {
    const inputs = await readInputs(paths);
    if (output === undefined || output === '-')
      await print(letterFiles, inputs, forTerminal(options));
    else await save(letterFiles, inputs, output, { ...options, jobs });
  });
}
