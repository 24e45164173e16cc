import { createHash } from 'node:crypto';
import { type Context2D, readWords } from '../../core/canvas.js';
import { clamp } from '../../core/clamp.js';
import { applyOptions } from '../../core/options.js';
import { playsOf } from '../../core/plays.js';
import {
  writingDefaults,
  type WritingOptions,
  writingRules,
} from '../../motion/handwriting/export/options.js';
import { setText, type SetText } from '../../motion/handwriting/export/set-text.js';
import { toAnimatedSvg } from '../../motion/handwriting/export/to-svg.js';
import { SCOPE } from '../../motion/handwriting/options.js';
import { createReveal } from '../../motion/handwriting/reveal.js';
import { traceWord } from '../../motion/handwriting/strokes/trace-word.js';
import { locate } from '../../motion/handwriting/timeline.js';
import { paintAlone, paintWord, type Word } from '../../motion/handwriting/word.js';
import type { Size } from '../../pipeline/frame.js';
import { platform } from '../art/platform.js';
import { type Backend, contextFactory, loadBackend } from '../backend.js';
import type { Clip, ClipReader } from '../film/clip.js';
import { type FontContent, openFonts } from './open-fonts.js';

/** Text that is set and ready to be written: as the frames of a clip, or as an SVG. */
export interface Writing extends Clip {
  toSvg(options: { alt?: string | undefined; background?: string | undefined }): string;
}

function outlineOf({ createCanvas, SvgExportFlag }: Backend, word: Word): string {
  // The canvas leaves out text that lies outside it. The shift goes into an attribute, and not into the path's data.
  const { x, y, width, height } = word.box;
  const canvas = createCanvas(
    Math.ceil(width),
    Math.ceil(height),
    SvgExportFlag.ConvertTextToPaths,
  );
  paintWord(canvas.getContext('2d') as unknown as Context2D, word, -x, -y, 1);
  return Array.from(
    canvas
      .getContent()
      .toString()
      .matchAll(/<path [^>]*?\bd="([^"]*)"/g),
    ([, data]) => data,
  ).join('');
}

function readFrames(text: SetText, delayMs: number, size: Size, backend: Backend): ClipReader {
  const { words, timeline, durationMs } = text;
  const [frame, scratch] = [size, { width: 1, height: 1 }].map(({ width, height }) =>
    contextFactory(backend)(width, height),
  );
  const scale = size.width / text.width;
  let current: { index: number; paint(share: number): void } | undefined;

  function begin(index: number): typeof current {
    const word = words[index];
    const path = traceWord(word, scratch);
    const alone = paintAlone(scratch, word, word.x * scale, Math.round(word.y * scale), scale);
    const reveal = createReveal(alone, path);
    const { width, height } = alone.image;
    return {
      index,
      paint(share) {
        reveal(share);
        scratch.putImageData(alone.image, 0, 0);
        frame.drawImage(scratch.canvas, 0, 0, width, height, alone.left, alone.top, width, height);
      },
    };
  }

  return {
    at(ms) {
      const progress = durationMs
        ? clamp((ms - delayMs) / durationMs, 0, 1)
        : Number(ms >= delayMs);
      const { done, share } = locate(timeline, progress);
      frame.clearRect(0, 0, size.width, size.height);
      for (const word of words.slice(0, done))
        paintWord(frame, word, word.x * scale, Math.round(word.y * scale), scale);
      if (share > 0) {
        if (current?.index !== done) current = begin(done);
        current?.paint(share);
      }
      return Promise.resolve({ ...size, pixels: readWords(frame, size.width, size.height) });
    },
  };
}

/** Sets `text` in the first of `fonts` that has each character. */
export async function openWriting(
  text: string,
  fonts: FontContent[],
  options: WritingOptions,
): Promise<Writing> {
  const look = { ...writingDefaults, ...applyOptions(SCOPE, writingRules, options) };
  await platform.color(look.color, 'color');
  const backend = await loadBackend();
  const families = openFonts(backend, fonts, text);
  const context = contextFactory(backend)(1, 1);
  const set = setText(text, families, context, look);
  const name = `w${createHash('sha256')
    .update(JSON.stringify([text, families, look]))
    .digest('hex')
    .slice(0, 4)}`;
  return {
    width: set.width,
    height: set.height,
    timing: { durationMs: set.playMs, plays: playsOf(look.loop) },
    open: (size) => readFrames(set, look.delayMs, size, backend),
    toSvg: ({ alt = text.trim().replace(/\s+/g, ' '), background }) =>
      toAnimatedSvg(set, {
        look,
        alt,
        background,
        name,
        context,
        outlineOf: (word) => outlineOf(backend, word),
      }),
  };
}
