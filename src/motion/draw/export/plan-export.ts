import { LimnerError } from '../../../core/errors.js';
import {
  applyOptions,
  functionRule,
  type Given,
  type OptionChanges,
} from '../../../core/options.js';
import { hashText } from '../../../core/random.js';
import { numbersIn, toPixels } from '../../../svg/geometry/units.js';
import { importMarkup } from '../../../svg/import/import-markup.js';
import { markupOf, type SvgSource } from '../../../svg/import/import-svg.js';
import type { OnWarning } from '../../../svg/import/warnings.js';
import { toMarkup } from '../../../svg/to-markup.js';
import { loadedRough } from '../load-rough.js';
import {
  type Look,
  lookDefaults,
  lookRules,
  type LookTimes,
  roughRules,
  SCOPE,
} from '../options.js';
import { type Plan, planDrawing } from '../plan.js';
import type { Part, Style, SvgDocument } from '../svg-document.js';
import { createBudget } from './budget.js';
import { type Cascade, createCascade } from './cascade.js';
import { EditableElement } from './editable-element.js';
import { settleRules } from './settle-rules.js';

export type AnimateOptions = OptionChanges<Look>;

interface Reporting {
  /** Called for each thing that the import leaves out, and that would have been seen. */
  onWarning?: OnWarning;
}

/** All that an export takes, as a caller may give it. */
export type ExportOptions = Given<AnimateOptions & LookTimes & Reporting>;

/** An imported SVG with its stand-ins added, and the tracks that draw it. */
export interface PlannedExport extends Pick<Plan, 'tracks' | 'boiling'> {
  root: EditableElement;
  cascade: Cascade;
  look: Look;
  /** Differs from one source or look to the next, and is safe as a class or an id. */
  name: string;
}

export function planExport(source: SvgSource, options: ExportOptions): PlannedExport {
  const { onWarning, ...given } = applyOptions<Look & LookTimes & Reporting>(
    SCOPE,
    { ...lookRules, onWarning: functionRule },
    options,
  );
  const look: Look = { ...lookDefaults, seed: 0, ...given };
  if (look.rough && !loadedRough())
    throw new LimnerError(SCOPE, 'MISSING_DEPENDENCY', 'rough needs `await loadRough()` first');
  const markup = markupOf(source);
  const budget = createBudget();
  const unscoped = importMarkup(markup, 'limner');
  budget.admit(unscoped);
  // Named after its content, so that how the file was saved makes no difference.
  const scope = `limner-${hashText(toMarkup(unscoped)).toString(36)}`;
  const root = new EditableElement(importMarkup(markup, scope, onWarning));
  // Two exports of one file may share a page, and must not share keyframes.
  const settings = Object.keys(lookRules)
    .filter((key) => look.rough || !(key in roughRules))
    .map((key) => look[key as keyof Look]?.toString());
  const name = `d${hashText(`${scope}${settings.join()}`).toString(36)}`;

  const elements = root.all();
  const cascade = createCascade(
    elements.filter(({ localName }) => localName === 'style').map(({ text }) => text),
    budget,
  );
  settleRules(elements, cascade);
  const ids = new Map(elements.toReversed().map((node) => [node.getAttribute('id'), node]));
  const styleOf = (part: Part): Style => cascade.styleOf(part as EditableElement);
  const artwork: SvgDocument = {
    root,
    name,
    hasInstances: elements.some(({ localName }) => /^(use|switch)$/.test(localName)),
    isLive: false,
    language: 'en',
    styleOf,
    ownStyleOf: styleOf,
    isDirected: () => true,
    byId: (id) => ids.get(id),
    add(node, place, anchor) {
      budget.admit(node);
      return (anchor as EditableElement).add(node, place);
    },
    zoom: () =>
      toPixels(root.getAttribute('width')) / numbersIn(root.getAttribute('viewBox'))[2] || 1,
  };
  const { tracks, boiling } = planDrawing(artwork, look);
  return { root, cascade, look, name, tracks, boiling };
}
