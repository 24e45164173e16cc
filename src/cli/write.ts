import { Command } from 'commander';
import { handwritingSchema } from '../motion/handwriting/schema.js';
import { renderRules } from '../node/art/render.js';
import { writeAtomically } from '../node/files.js';
import {
  HANDWRITING_FORMATS,
  renderHandwriting,
  type RenderHandwritingOptions,
} from '../node/handwriting/render.js';
import { planOutputs, refuseInputs } from '../node/output-plan.js';
import { formatFlag, ruleFlag, schemaFlags } from './flags.js';
import { frameProgress } from './frame-progress.js';
import { readInputs, usageError } from './inputs.js';
import { addMotionFlags, refuseMotionFlags } from './motion-flags.js';
import { refuseTerminal } from './render-files.js';
import { createReporter } from './terminal.js';

const EXAMPLES = `
Examples:
  limner write "Thank you" --font script.ttf -o thanks.svg
  limner write "Thank you" --font script.woff2 -o thanks.gif --color crimson --loop
  limner write "Hello Ελλάδα" --font latin.woff2 --font greek.woff2 -o hello.mp4
  limner write - --font script.otf -o poem.svg --align left < poem.txt`;

type Flags = Omit<RenderHandwritingOptions, 'font'> & { font: string[]; output?: string };

/** Windows saves text as UTF-16 too, with a mark at its start. */
function decodeText(bytes: Uint8Array): string {
  const marked = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[(bytes[0] << 8) | bytes[1]];
  return new TextDecoder(marked).decode(bytes).trimEnd();
}

async function run(
  given: string,
  { output = '-', format: asked, ...options }: Flags,
): Promise<void> {
  const [input] = await readInputs([given]);
  const { format = asked ?? 'svg', paths: [path] = [] } =
    output === '-' ? {} : await planOutputs(['handwriting'], output, HANDWRITING_FORMATS, asked);
  if (format === 'svg' || format === 'png')
    refuseMotionFlags({ fps: options.fps, quality: options.quality }, format);
  if (format === 'svg' && options.width)
    throw usageError(
      '--width is not for an SVG, which fits any width; --font-size gives it its own',
    );
  if (path) await (await refuseInputs(options.font))(path);
  else if (format !== 'svg') refuseTerminal(format);

  const text = typeof input === 'string' ? input : decodeText(input);
  const file = await renderHandwriting(text, { ...options, format, onFrame: frameProgress() });
  if (!path) return void process.stdout.write(file);
  await writeAtomically(path, file);
  createReporter().line(`Wrote ${path}`);
}

export function writeCommand(): Command {
  const command = new Command('write')
    .description('Write text by hand in any font, as an SVG with no script, a GIF or a film')
    .argument('<text>', 'what to write; - reads standard input')
    .requiredOption(
      '--font <file>',
      'a TTF, OTF, WOFF or WOFF2 font; give it again for the characters that the first one lacks',
      (path: string, earlier: string[] | undefined) => [...(earlier ?? []), path],
    )
    .option(
      '-o, --output <path>',
      'a file, whose extension picks the format, or a folder; without it, standard output',
    )
    .addOption(formatFlag(HANDWRITING_FORMATS))
    .addHelpText('after', EXAMPLES);
  for (const flag of schemaFlags(handwritingSchema)) command.addOption(flag);
  return addMotionFlags(command, { durationMs: '', fps: '25' })
    .addOption(ruleFlag('--width <px>', 'of every format but SVG', renderRules.width))
    .action(run);
}
