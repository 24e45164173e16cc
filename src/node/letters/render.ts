import { invalid } from '../../core/errors.js';
import {
  applyOptions,
  choiceRule,
  type OptionChanges,
  type Rules,
  splitOptions,
  textRule,
} from '../../core/options.js';
import { stringRule } from '../../core/plain-rules.js';
import { familyNames, isGenericFamily } from '../../effects/letters/font.js';
import type { MarkupOptions } from '../../effects/letters/markup-output.js';
import { type LettersOptions, SCOPE } from '../../effects/letters/options.js';
import { type LetterPresetName, letterPresets } from '../../effects/letters/presets.js';
import { type AnsiOptions, textRules } from '../../effects/letters/text-output.js';
import { element } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import { type Backend, loadBackend } from '../backend.js';
import { readInput } from '../files.js';
import { BUNDLED_FAMILY, type FontFile, registerBundledFont, registerFontFile } from '../fonts.js';
import { decodePicture } from '../picture/decode.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { encodePlainly, isRaster } from '../raster.js';
import { NodePress } from './press.js';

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

/** Our own face stands for `monospace`, so every machine draws the same, and ends every list. */
function withBundledFont({ GlobalFonts }: Backend, fontFamily: string): string {
  const names = familyNames(fontFamily);
  const installed = (name: string): boolean =>
    GlobalFonts.families.some(({ family }) => family.toLowerCase() === name.toLowerCase());
  if (!names.some((name) => isGenericFamily(name) || installed(name))) {
    throw invalid(
      SCOPE,
      'fontFamily',
      'a font that is installed (or give a font file)',
      fontFamily,
    );
  }
  const generic = names.findIndex((name) => /^(ui-)?monospace$/i.test(name));
  return [...(generic < 0 ? names : names.slice(0, generic)), BUNDLED_FAMILY, 'monospace'].join();
}

interface Setup {
  backend: Backend;
  press: NodePress;
  output: OutputOptions;
  font: FontFile | undefined;
}

/** Checks every option and readies the fonts, before any picture is read. */
export async function setUpPress(options: RenderLettersOptions): Promise<Setup> {
  const [given, look] = splitOptions<OutputOptions, RenderLettersOptions>(
    Object.keys(outputRules) as (keyof OutputOptions)[],
    options,
  );
  const output = applyOptions(SCOPE, outputRules, given);
  const backend = await loadBackend();
  // A build should give the same files each time it runs.
  const press = new NodePress(backend, {
    ...(output.preset && letterPresets[output.preset]),
    ...look,
    seed: look.seed ?? 0,
  });

  registerBundledFont(backend);
  const font = output.fontFile ? await registerFontFile(backend, output.fontFile) : undefined;
  const families = withBundledFont(backend, press.getOptions().fontFamily);
  press.setOptions({ fontFamily: font ? `${font.family},${families}` : families });

  // Without colour, only the choice of characters can show the picture.
  const colorless = output.format === 'txt' || (output.format === 'ans' && output.colorDepth === 1);
  output.byInk ??= colorless && !look.characterDistribution && !look.characterPool;
  return { backend, press, output, font };
}

export function toDocument({
  press,
  output: { format, alt, width, cellAspect, byInk, colorDepth },
  font,
}: Setup): string {
  const fontStyle = font ? toMarkup(element('style', {}, [font.css()])) : '';
  if (format === 'svg') return press.toSVG({ alt }).replace('>', () => `>${fontStyle}`);
  if (format === 'html') {
    const title = toMarkup(element('title', {}, [alt || 'Letter art']));
    return `<!doctype html>\n<meta charset="utf-8">\n${title}\n${fontStyle}${press.toHTML({ alt })}`;
  }
  return press.toANSI({ width, cellAspect, byInk, colorDepth: format === 'txt' ? 1 : colorDepth });
}

/** A press that holds the picture. `name` stands for it in errors. */
export async function loadPress(
  input: PictureInput,
  options: RenderLettersOptions,
  name = inputName(SCOPE, input),
): Promise<Setup> {
  const setup = await setUpPress(options);
  const bytes = input instanceof Uint8Array ? input : await readInput(name);
  setup.press.load(await decodePicture(bytes, name));
  return setup;
}

/** Renders a picture as letter art, and returns the content of the file. Text is UTF-8. */
export async function renderLetters(
  input: PictureInput,
  options: RenderLettersOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const setup = await loadPress(input, options);
  const { format = 'png' } = setup.output;
  return isRaster(format)
    ? encodePlainly(setup.press.paintPicture(format), format)
    : Buffer.from(`${toDocument(setup)}\n`);
}
