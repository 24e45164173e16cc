import { chooseArt } from '../../art/choose-steps.js';
import { invalid } from '../../core/errors.js';
import { applyOptions, choiceRule, type OptionChanges, type Rules } from '../../core/options.js';
import { customRule, isListOf } from '../../core/plain-rules.js';
import {
  textToWriteRule,
  type WritingLook,
  writingRules,
} from '../../motion/handwriting/export/options.js';
import { SCOPE } from '../../motion/handwriting/options.js';
import { MOVING_FORMATS } from '../../pipeline/formats.js';
import { motionRules } from '../../pipeline/motion.js';
import { renderArtFile } from '../art/art-file.js';
import { openArt } from '../art/open-art.js';
import { platform } from '../art/platform.js';
import { renderRules } from '../art/render.js';
import { readInput } from '../files.js';
import type { FontContent } from './open-fonts.js';
import { openWriting } from './open-writing.js';

export const HANDWRITING_FORMATS = ['svg', ...MOVING_FORMATS, 'png'] as const;

type Font = string | Uint8Array;

interface FileSettings {
  /** The path or the content of a TTF, OTF, WOFF or WOFF2 font. Of several, each character takes the first that has it. */
  font: Font | readonly Font[];
  /** `png` is the finished text. Default: `svg`. */
  format?: (typeof HANDWRITING_FORMATS)[number];
  /** In px, for every format but SVG. Default: the text's own, within the bounds that suit the format. */
  width?: number;
  /** Frames a second. Default: 25. */
  fps?: number;
  /** From 1 to 100. Each format has a default of its own. */
  quality?: number;
  /** A CSS colour behind the text. Default: none, or white in a GIF or a film. */
  background?: string;
  /** Stops a render that moves, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called as each frame of a file that moves is written. */
  onFrame?: (done: number, total: number) => void;
}

export type RenderHandwritingOptions = OptionChanges<WritingLook & FileSettings> &
  Pick<FileSettings, 'font'>;

const isFont = (value: unknown): boolean =>
  (typeof value === 'string' && value !== '') || value instanceof Uint8Array;

const rules: Rules<WritingLook & FileSettings> = {
  ...writingRules,
  font: customRule(
    "a font's path or content, or a list of them",
    (value) => isFont(value) || isListOf(value, isFont, 1),
  ),
  format: choiceRule(HANDWRITING_FORMATS),
  width: renderRules.width,
  fps: motionRules.fps,
  quality: renderRules.quality,
  background: renderRules.background,
  signal: renderRules.signal,
  onFrame: renderRules.onFrame,
};

async function readFont(font: Font): Promise<FontContent> {
  return typeof font === 'string'
    ? { name: font, bytes: await readInput(font) }
    : { name: 'the font', bytes: font };
}

/** Writes `text` by hand in a font, and returns the content of the file: an SVG that draws itself, a GIF, a WebP or a film. */
export async function renderHandwriting(
  text: string,
  options: RenderHandwritingOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  if (text !== '' && !textToWriteRule.accepts(text))
    throw invalid(
      SCOPE,
      'the text',
      `a string of at most ${textToWriteRule.max} characters`,
      text,
      typeof text === 'string' ? 'TOO_LARGE' : 'INVALID_ARGUMENT',
    );
  const {
    font,
    format = 'svg',
    width,
    fps,
    quality,
    background,
    signal,
    onFrame,
    ...look
  } = applyOptions(SCOPE, rules, options);
  if (!font) throw invalid(SCOPE, 'font', rules.font.allowed, font);
  if (background) await platform.color(background, 'background');
  const writing = await openWriting(text, await Promise.all([font].flat().map(readFont)), look);
  if (format === 'svg') return Buffer.from(`${writing.toSvg({ background })}\n`);
  const art = await chooseArt({ steps: [], motion: { fps } });
  const output = {
    format,
    width: width ?? (format === 'png' ? writing.width : undefined),
    quality,
    background,
    signal,
    onFrame,
  };
  return (await renderArtFile(openArt(writing), art, output)).data;
}
