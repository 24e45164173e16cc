import { toEasingFunction } from '../../../core/easing.js';
import { applyOptions, type Given, type OptionChanges } from '../../../core/options.js';
import { hashText } from '../../../core/random.js';
import { element } from '../../../svg/element-tree.js';
import { numbersIn, toPixels } from '../../../svg/geometry/units.js';
import { importMarkup } from '../../../svg/import/import-markup.js';
import { markupOf, type SvgSource } from '../../../svg/import/import-svg.js';
import { toMarkup } from '../../../svg/to-markup.js';
import { type Look, lookDefaults, lookRules, type LookTimes, playsOf, SCOPE } from '../options.js';
import { planDrawing } from '../plan.js';
import type { SvgDocument } from '../svg-document.js';
import { FOR_GOOD, type Track } from '../track.js';
import { type Budget, createBudget } from './budget.js';
import { createCascade } from './cascade.js';
import { keyframesOf } from './keyframes.js';
import { settleRules } from './settle-rules.js';
import { EditableElement } from './editable-element.js';

export type AnimateOptions = OptionChanges<Look>;

function documentOf(root: EditableElement, name: string, budget: Budget): SvgDocument {
  const elements = root.all();
  const cascade = createCascade(
    elements.filter(({ localName }) => localName === 'style').map(({ text }) => text),
    budget,
  );
  settleRules(elements, cascade);
  const ids = new Map(elements.toReversed().map((node) => [node.getAttribute('id'), node]));
  return {
    root,
    name,
    hasUses: elements.some(({ localName }) => localName === 'use'),
    styleOf: (part) => cascade.styleOf(part as EditableElement),
    byId: (id) => ids.get(id),
    add(node, place, anchor) {
      budget.admit(node);
      return (anchor as EditableElement).add(node, place);
    },
    zoom: () =>
      toPixels(root.getAttribute('width')) / numbersIn(root.getAttribute('viewBox'))[2] || 1,
  };
}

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
    const body = keyframesOf(track, ease, look.easing === 'linear');
    if (!keyframes.has(body)) keyframes.set(body, `${name}-${keyframes.size.toString(36)}`);
    animations.set(node, [...(animations.get(node) ?? []), keyframes.get(body) as string]);
  }
  for (const [node, names] of animations) {
    node.extend('class', ' ', name);
    node.extend('style', ';', `animation-name:${names.join()}`);
  }

  const plays = playsOf(look);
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
 * DOM. The source is imported safely first. Without a `seed`, it is 0.
 */
export function animateSVG(
  source: SvgSource,
  options: Given<AnimateOptions & LookTimes> = {},
): string {
  const look: Look = { ...lookDefaults, seed: 0, ...applyOptions(SCOPE, lookRules, options) };
  const markup = markupOf(source);
  // Named after its content, so that how the file was saved makes no difference.
  const scope = `limner-${hashText(toMarkup(importMarkup(markup, 'limner'))).toString(36)}`;
  const tree = importMarkup(markup, scope);
  const budget = createBudget();
  budget.admit(tree);
  const root = new EditableElement(tree);
  // Two exports of one file may share a page, and must not share keyframes.
  const name = `d${hashText(
    `${scope}${Object.keys(lookRules)
      .map((key) => look[key as keyof Look]?.toString())
      .join()}`,
  ).toString(36)}`;
  const { tracks } = planDrawing(documentOf(root, name, budget), look);
  root.add(element('style', {}, [animate(tracks, look, name)]), 'append');
  return toMarkup(root.toNode());
}
