import type { Context2D } from '../../../core/canvas.js';
import { playsOf } from '../../../core/plays.js';
import { element, type ElementNode, imageRole } from '../../../svg/element-tree.js';
import { toMarkup } from '../../../svg/to-markup.js';
import { EM } from '../strokes/stroke.js';
import { traceWord } from '../strokes/trace-word.js';
import { paintAlone, type Word } from '../word.js';
import { findMaskLines } from './mask-lines.js';
import type { WritingLook } from './options.js';
import type { SetText } from './set-text.js';

export interface SvgRequest {
  look: WritingLook;
  /** What the picture says. */
  alt: string;
  background?: string | undefined;
  /** Starts every id and class, so that several files can stand in one page. */
  name: string;
  /** Is painted over. */
  context: Context2D;
  /** The path data of a word's glyphs, from its origin. */
  outlineOf(word: Word): string;
}

/**
 * An SVG that writes itself by CSS alone. Each word is its glyphs' outline under a mask, in which
 * lines are drawn. A sheet opens the whole mask at the word's end, and from the start in a viewer
 * that has no animation, so the finished picture is the plain outline.
 */
export function toAnimatedSvg(text: SetText, request: SvgRequest): string {
  const { look, alt, background, name, context, outlineOf } = request;
  const { words, timeline, width, height, durationMs, playMs } = text;
  const digits = Math.ceil(Math.log10(1000 / look.fontSize));
  const round = (length: number): number => +length.toFixed(digits);
  const keyframes: string[] = [];

  const pictures = words.map((word, index) => {
    const [start, end] = [timeline.starts[index], timeline.ends[index]];
    const percentOf = (share: number): number =>
      +((100 * (look.delayMs + durationMs * (start + (end - start) * share))) / playMs).toFixed(3);
    /** Gives the style that moves a property between two shares of the word's time, up to the element's own value. */
    const animate = (from: number, to: number, before: string, after: string): string => {
      const id = `${name}${keyframes.length.toString(36)}`;
      const first = Math.min(percentOf(from), 99.998);
      const last = Math.max(percentOf(to), +(first + 0.001).toFixed(3));
      keyframes.push(`@keyframes ${id}{0%,${first}%{${before}}${last}%,to{${after}}}`);
      return `animation-name:${id}`;
    };

    const opaque = { ...word, style: { ...word.style, color: '#000' } };
    const lines = findMaskLines(
      traceWord(word, context),
      paintAlone(context, opaque, 0, 0, EM / word.style.size),
    );
    const strokes = lines.map(({ points, width, start, end }) => {
      const steps = points.map(({ x, y }) => `${round(x)} ${round(y)}`);
      return element('path', {
        // A line of no length is not drawn.
        d: new Set(steps).size > 1 ? `M${steps.join(' ')}` : `M${steps[0]}h${10 ** -digits}`,
        pathLength: 1,
        'stroke-width': round(width),
        style: animate(start, end, 'stroke-dashoffset:1.01', 'stroke-dashoffset:0'),
      });
    });
    const box = {
      x: Math.floor(word.box.x),
      y: Math.floor(word.box.y),
      width: Math.ceil(word.box.width + 1),
      height: Math.ceil(word.box.height + 1),
    };
    const sheet = element('rect', {
      ...box,
      fill: '#fff',
      stroke: 'none',
      style: animate(lines.length > 0 ? 0.99 : 0, 1, 'opacity:0', 'opacity:1'),
    });
    const id = `${name}-${index}`;
    return element('g', { transform: `translate(${round(word.x)} ${round(word.y)})` }, [
      element('mask', { id, class: name, maskUnits: 'userSpaceOnUse', ...box }, [
        ...strokes,
        sheet,
      ]),
      element('path', {
        mask: `url(#${id})`,
        d: outlineOf(word).replace(/-?[\d.]+(e-?\d+)?/g, (number) => `${round(+number)}`),
      }),
    ]);
  });

  const plays = playsOf(look.loop);
  const css = [
    `.${name}{fill:none;stroke:#fff;stroke-linecap:round;stroke-linejoin:round;stroke-dasharray:1 2}`,
    `@media (prefers-reduced-motion:no-preference){.${name} *{animation:${playMs}ms linear ${plays === Infinity ? 'infinite' : plays}}}`,
    ...keyframes,
  ];
  const paper: ElementNode[] = background
    ? [element('rect', { width, height, fill: background })]
    : [];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    fill: look.color,
    ...imageRole(alt),
  };
  return toMarkup(
    element('svg', root, [element('style', {}, [css.join('\n')]), ...paper, ...pictures]),
  );
}
