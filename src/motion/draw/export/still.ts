import { clamp } from '../../../core/clamp.js';
import { toEasingFunction } from '../../../core/easing.js';
import { playsOf } from '../../../core/plays.js';
import { exactSvgSize } from '../../../svg/geometry/root-size.js';
import { numbersIn } from '../../../svg/geometry/units.js';
import type { SvgSource } from '../../../svg/import/import-svg.js';
import { toMarkup } from '../../../svg/to-markup.js';
import { BOIL_CYCLE_MS, boilFrameAt } from '../boil-timing.js';
import { paperOf } from '../paper.js';
import { isOver, moved, shareOf, type Track, valueOf } from '../track.js';
import type { EditableElement } from './editable-element.js';
import { planPlainLabels } from './plain-labels.js';
import { writePlainStyles } from './plain-styles.js';
import { type ExportOptions, planExport } from './plan-export.js';

/** A drawing as pictures that do not move, for a GIF or a film. */
export interface DrawingStills {
  /** The SVG's own size in px, which need not be whole. */
  width: number;
  height: number;
  /** The delay and every play. Of a drawing that loops for ever, the delay and one play. If it boils, at least one round of that. */
  durationMs: number;
  /** The root's background colour, which the stills leave out. */
  paper: string | undefined;
  /** The markup of a moment. Its root starts with `<svg`, and states `width` and `height`. */
  at(timeMs: number): string;
}

/** Takes what `animateSVG` takes. The stills need no more of a renderer than sharp has. */
export function drawingStills(source: SvgSource, options: ExportOptions = {}): DrawingStills {
  const { root, cascade, look, tracks, boiling, name } = planExport(source, options);
  const size = exactSvgSize((attribute) => root.attrs.get(attribute));
  const [, , width = size.width, height = size.height] = numbersIn(root.getAttribute('viewBox'));
  const paper = paperOf(cascade.styleOf(root));
  const replaceLabels = planPlainLabels(root, cascade);
  writePlainStyles(root, cascade, { width, height });
  replaceLabels();
  root.attrs.set('width', `${size.width}`).set('height', `${size.height}`);

  // The markup is written once, with a numbered slot for each track at the end of its element's style.
  tracks.forEach(({ part }, index) =>
    (part as EditableElement).extend('style', ';', `${name}[${index}]`),
  );
  const slot = new RegExp(`(;?)${name}\\[(\\d+)]`);
  const piecesByFrame: string[][] = [];

  /** Lines that boil have markup of their own for each of their frames. */
  function piecesAt(timeMs: number): string[] {
    const frame = boiling.size && boilFrameAt(timeMs);
    if (piecesByFrame[frame]) return piecesByFrame[frame];
    for (const [path, frames] of boiling) (path as EditableElement).attrs.set('d', frames[frame]);
    return (piecesByFrame[frame] = toMarkup(root.toNode()).split(slot));
  }

  const ease = toEasingFunction(look.easing);
  const plays = playsOf(look.loop) === Infinity ? 1 : playsOf(look.loop);
  const durationMs = Math.max(look.delay + plays * look.duration, boiling.size && BOIL_CYCLE_MS);

  function progressAt(timeMs: number): number {
    const elapsed = timeMs - look.delay;
    const done = elapsed < 0 ? 0 : look.duration ? clamp(elapsed / look.duration, 0, plays) : plays;
    const share = done === plays ? 1 : done % 1;
    return look.direction === 'reverse' ? 1 - share : share;
  }

  function declaration(track: Track, progress: number): string {
    const share = moved(track, shareOf(progress, track.span), ease);
    return `${track.property}:${valueOf(track, share)}`;
  }

  return {
    ...size,
    durationMs,
    paper,
    at(timeMs) {
      const progress = progressAt(timeMs);
      // A film's last frame is at the very end, where the next round of boiling would begin.
      const pieces = piecesAt(Math.min(timeMs, durationMs - 1));
      let markup = pieces[0];
      for (let at = 1; at < pieces.length; at += 3) {
        const track = tracks[+pieces[at + 1]];
        if (!isOver(track, progress)) markup += pieces[at] + declaration(track, progress);
        markup += pieces[at + 2];
      }
      return markup;
    },
  };
}
