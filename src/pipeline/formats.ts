import { LimnerError } from '../core/errors.js';
import { element } from '../svg/element-tree.js';
import { toMarkup } from '../svg/to-markup.js';
import { definitionOf, SCOPE } from './define-effect.js';
import type { ColorDepth, Painter, Step } from './effect.js';
import type { PlanRequest } from './plan.js';
import type { Run, Runner } from './runner.js';

/** Every format, with its media type and the function that the last step needs for it. */
export const formats = {
  png: { type: 'image/png', needs: 'paint' },
  jpg: { type: 'image/jpeg', needs: 'paint' },
  webp: { type: 'image/webp', needs: 'paint' },
  avif: { type: 'image/avif', needs: 'paint' },
  gif: { type: 'image/gif', needs: 'paint' },
  mp4: { type: 'video/mp4', needs: 'paint' },
  webm: { type: 'video/webm', needs: 'paint' },
  svg: { type: 'image/svg+xml', needs: 'toSVG' },
  html: { type: 'text/html', needs: 'toHTML' },
  txt: { type: 'text/plain', needs: 'toText' },
  ans: { type: 'text/plain', needs: 'toText' },
} as const satisfies Record<string, { type: string; needs: keyof Painter<object> }>;

/** `ans` is text with ANSI colours. */
export type ArtFormat = keyof typeof formats;

export const ART_FORMATS = /* @__PURE__ */ Object.keys(formats) as ArtFormat[];

/** The formats that can move. WebP can also be a still. */
export const MOVING_FORMATS = ['gif', 'webp', 'mp4', 'webm'] as const;
export type MovingFormat = (typeof MOVING_FORMATS)[number];

/** Whether a format is written frame by frame whatever it holds. */
export function alwaysMoves(format: string | undefined): boolean {
  return format !== 'webp' && MOVING_FORMATS.includes(format as MovingFormat);
}

export function isFilmFormat(format: string): format is 'mp4' | 'webm' {
  return format === 'mp4' || format === 'webm';
}

/** The width of a picture or of markup, in px, unless another is asked for. */
export const DEFAULT_WIDTH = 1600;
export const MAX_WIDTH = 16_000;
export const MAX_TEXT_COLUMNS = 1000;
/** Text is planned as a picture, in which a cell is at most this many px wide. */
const WIDEST_TEXT_CELL = 64;

/** The formats that steps can be written in, if `last` ends them. */
export function formatsOf(last: Painter<never, never> | undefined): ArtFormat[] {
  return ART_FORMATS.filter(
    (name) => formats[name].needs === 'paint' || last?.[formats[name].needs],
  );
}

/** Refuses a format that the last of `steps`, which come from `chooseSteps`, does not have. */
export function checkFormat(steps: readonly Step[], format: ArtFormat): void {
  const last = steps.at(-1);
  const offered = formatsOf(last && definitionOf(last));
  if (offered.includes(format)) return;
  const subject = last ? `the last step, ${last.effect},` : 'art with no steps';
  throw new LimnerError(
    SCOPE,
    'UNSUPPORTED_FORMAT',
    `${subject} cannot be written as ${format}; it has ${offered.join(', ')}`,
  );
}

export interface OutputOptions {
  format: ArtFormat;
  /** In px or, for text, in columns. */
  width?: number | undefined;
  colorDepth?: ColorDepth | undefined;
  alt?: string | undefined;
}

function colorDepthOf({ format, colorDepth = 24 }: OutputOptions): ColorDepth {
  return format === 'txt' ? 1 : colorDepth;
}

/** The part of a request for a plan that comes from the output. */
export function planFor(output: OutputOptions): Pick<PlanRequest, 'width' | 'text'> {
  const { format, width } = output;
  if (formats[format].needs !== 'toText') return { width: () => width ?? DEFAULT_WIDTH };
  if (width && width > MAX_TEXT_COLUMNS) {
    const message = `the width of text is in columns, and the limit is ${MAX_TEXT_COLUMNS}, got ${width}`;
    throw new LimnerError(SCOPE, 'TOO_LARGE', message);
  }
  const pixels = Math.min(DEFAULT_WIDTH, (width ?? Infinity) * WIDEST_TEXT_CELL);
  return { width: () => pixels, text: { columns: width, colorDepth: colorDepthOf(output) } };
}

/** A whole page, titled by `alt`, that holds `fragment`. */
export function htmlDocument(fragment: string, title: string): string {
  return `<!doctype html>\n<meta charset="utf-8">\n${toMarkup(element('title', {}, [title]))}\n${fragment}`;
}

/** The content of a file in a format that is not made of pixels. `checkFormat` comes first. `plays` is as in `MarkupContext`. */
export async function writeDocument(
  runner: Runner,
  run: Run,
  output: OutputOptions,
  plays?: number,
): Promise<string> {
  const { format, alt } = output;
  const { definition, options } = run.steps[run.steps.length - 1];
  const [frame, context] = runner.paintUpToLast(run);
  const needs = formats[format].needs as 'toSVG' | 'toHTML' | 'toText';
  const text = (await definition[needs]?.(frame, options, {
    ...context,
    alt,
    plays,
    colorDepth: colorDepthOf(output),
  })) as string;
  return `${format === 'html' ? htmlDocument(text, alt || 'Art') : text}\n`;
}
