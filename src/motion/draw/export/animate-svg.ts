import { toEasingFunction } from '../../../core/easing.js';
import { playsOf } from '../../../core/plays.js';
import { element } from '../../../svg/element-tree.js';
import type { SvgSource } from '../../../svg/import/import-svg.js';
import { toMarkup } from '../../../svg/to-markup.js';
import type { Look } from '../options.js';
import { FOR_GOOD, moved, type Track, valueOf } from '../track.js';
import { boilByCss } from './boil-by-css.js';
import type { EditableElement } from './editable-element.js';
import { keyframesOf } from './keyframes.js';
import { type ExportOptions, planExport } from './plan-export.js';

export type { AnimateOptions } from './plan-export.js';

/** Marks each element that has tracks, and returns the CSS that plays them. */
function animate(tracks: Track[], look: Look, name: string): string {
  const ease = toEasingFunction(look.easing);
  const keyframes = new Map<string, string>();
  const animations = new Map<EditableElement, string[]>();
  for (const track of tracks) {
    const node = track.part as EditableElement;
    if (track.span === FOR_GOOD) {
      node.extend('style', ';', `${track.property}:${track.from}`);
      continue;
    }
    if (track.stays)
      node.extend('style', ';', `${track.property}:${valueOf(track, moved(track, 1, ease))}`);
    const body = keyframesOf(track, ease, look.easing === 'linear');
    if (!keyframes.has(body)) keyframes.set(body, `${name}-${keyframes.size.toString(36)}`);
    animations.set(node, [...(animations.get(node) ?? []), keyframes.get(body) as string]);
  }
  for (const [node, names] of animations) {
    node.extend('class', ' ', name);
    node.extend('style', ';', `animation-name:${names.join()}`);
  }

  const plays = playsOf(look.loop);
  const isReverse = look.direction === 'reverse';
  const timing = `${look.duration}ms step-start ${look.delay}ms ${plays === Infinity ? 'infinite' : plays} ${look.direction} ${isReverse ? 'both' : 'backwards'}`;
  // With reduced motion there is no time, so it is at its end at once.
  return [
    `@media (prefers-reduced-motion:no-preference){.${name}{animation:${timing}}}`,
    ...(isReverse
      ? [`@media (prefers-reduced-motion:reduce){.${name}{animation:0s reverse both}}`]
      : []),
    ...[...keyframes].map(([body, keyframesName]) => `@keyframes ${keyframesName}{${body}}`),
  ].join('\n');
}

/**
 * Makes a self-contained SVG that draws itself by CSS alone, and so plays in an `<img>`. It needs no
 * DOM. The source is imported safely first. Without a `seed`, it is 0. For `rough`, await
 * `loadRough()` first.
 */
export function animateSVG(source: SvgSource, options: ExportOptions = {}): string {
  const { root, look, tracks, boiling, name } = planExport(source, options);
  const css = [animate(tracks, look, name), ...boilByCss(boiling, name)].join('\n');
  root.add(element('style', {}, [css]), 'append');
  return toMarkup(root.toNode());
}
