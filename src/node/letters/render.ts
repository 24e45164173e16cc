import {
  applyOptions,
  choiceRule,
  type OptionChanges,
  type Rules,
  splitOptions,
  textRule,
} from '../../core/options.js';
import { stringRule } from '../../core/plain-rules.js';
import type { MarkupOptions } from '../../effects/letters/markup-output.js';
import { type LettersOptions, SCOPE } from '../../effects/letters/options.js';
import { type LetterPresetName, letterPresets } from '../../effects/letters/presets.js';
import { type AnsiOptions, textRules } from '../../effects/letters/text-output.js';
import { htmlDocument } from '../../pipeline/formats.js';
import { element } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import { type Backend, loadBackend } from '../backend.js';
import { readInput } from '../files.js';
import { type FontFile, loadFonts } from '../fonts.js';
import { decodePicture } from '../picture/decode.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { encodePlainly, isRaster } from '../raster.js';
import { NodeLetterRenderer } from './renderer.js';

export const LETTER_FORMATS = ['png', 'jpg', 'webp', 'svg', 'html', 'txt', 'ans'] as const;

/** `ans` is text with ANSI colours. */
export type LetterFormat = (typeof LETTER_FORMATS)[number];

interface OutputOptions extends AnsiOptions, MarkupOptions {
  /** Default: `png`, or what the output file's extension says. */
  format?: LetterFormat;
  /** The path of a TTF, OTF, WOFF or WOFF2 font to draw with. SVG and HTML embed it. */
  fontFile?: string;
  /** A look to start from; the other options win over it. */
  preset?: LetterPresetName;
}

export type RenderLettersOptions = LettersOptions & OptionChanges<OutputOptions>;

export const outputRules: Rules<OutputOptions> = {
  ...textRules,
  format: choiceRule(LETTER_FORMATS),
  fontFile: textRule(4096),
  preset: choiceRule(Object.keys(letterPresets)),
  alt: stringRule,
};

interface Setup {
  backend: Backend;
  renderer: NodeLetterRenderer;
  output: OutputOptions;
  font: FontFile | undefined;
}

/** Checks every option and readies the fonts, before any picture is read. */
export async function setUpRenderer(options: RenderLettersOptions): Promise<Setup> {
  const [given, look] = splitOptions<OutputOptions, RenderLettersOptions>(
    Object.keys(outputRules) as (keyof OutputOptions)[],
    options,
  );
  const output = applyOptions(SCOPE, outputRules, given);
  const backend = await loadBackend();
  // A build should give the same files each time it runs.
  const renderer = new NodeLetterRenderer(backend, {
    ...(output.preset && letterPresets[output.preset]),
    ...look,
    seed: look.seed ?? 0,
  });

  const { fontFamily } = renderer.getOptions();
  const { families, file: font } = await loadFonts(backend, fontFamily, output.fontFile);
  renderer.setOptions({ fontFamily: families });

  // Without colour, only the choice of characters can show the picture.
  const colorless = output.format === 'txt' || (output.format === 'ans' && output.colorDepth === 1);
  output.byInk ??= colorless && !look.characterDistribution && !look.characterPool;
  return { backend, renderer, output, font };
}

export function toDocument({
  renderer,
  output: { format, alt, width, cellAspect, byInk, colorDepth },
  font,
}: Setup): string {
  const fontStyle = font ? toMarkup(element('style', {}, [font.css()])) : '';
  if (format === 'svg') return renderer.toSVG({ alt }).replace('>', () => `>${fontStyle}`);
  if (format === 'html')
    return htmlDocument(fontStyle + renderer.toHTML({ alt }), alt || 'Letter art');
  return renderer.toANSI({
    width,
    cellAspect,
    byInk,
    colorDepth: format === 'txt' ? 1 : colorDepth,
  });
}

/** A renderer that holds the picture. `name` stands for it in errors. */
export async function loadRenderer(
  input: PictureInput,
  options: RenderLettersOptions,
  name = inputName(SCOPE, input),
): Promise<Setup> {
  const setup = await setUpRenderer(options);
  const bytes = input instanceof Uint8Array ? input : await readInput(name);
  setup.renderer.load(await decodePicture(bytes, name));
  return setup;
}

/** Renders a picture as letter art, and returns the content of the file. Text is UTF-8. */
export async function renderLetters(
  input: PictureInput,
  options: RenderLettersOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const setup = await loadRenderer(input, options);
  const { format = 'png' } = setup.output;
  return isRaster(format)
    ? encodePlainly(setup.renderer.paintPicture(format), format)
    : Buffer.from(`${toDocument(setup)}\n`);
}
