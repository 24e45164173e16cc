import { declarationsIn, rulesIn, splitOutside } from '../../../svg/import/css-syntax.js';
import { type Cascade, IMPORTANT } from './cascade.js';
import type { EditableElement } from './editable-element.js';

const COUNTS_SIBLINGS = /:(first|last|only|nth)-|[+~](?!=)/;
/** The properties that tracks animate. */
const ANIMATED = /^(opacity|(fill|stroke)(-opacity|-dash[a-z]+|-width)?|marker(-[a-z]+)?)$/;

function withoutImportance(css: string): string {
  return declarationsIn(css)
    .map(
      ([property, value]) =>
        `${property}:${ANIMATED.test(property) ? value.replace(IMPORTANT, '') : value}`,
    )
    .join(';');
}

/**
 * Makes a file's own CSS safe to animate, without changing what it paints. Stand-ins would throw
 * out rules that count siblings, so those are tied to the elements that they match now. An
 * `!important` would beat an animation, so the value that wins by it is written on its element.
 */
export function settleRules(elements: EditableElement[], cascade: Cascade): void {
  // The cascade is worked out for every element now, before anything changes.
  const winners = elements.map((node) =>
    [...cascade.declaredOn(node)].filter(
      ([property, { isImportant }]) => isImportant && ANIMATED.test(property),
    ),
  );
  let tied = 0;

  function tie(selector: string): string {
    if (!COUNTS_SIBLINGS.test(selector)) return selector;
    const name = `r${tied++}`;
    const compiled = cascade.compile(selector);
    for (const node of elements)
      if (compiled.matches(node)) node.extend('data-limner-rule', ' ', name);
    // The half that can never match keeps the rule's specificity.
    return `${selector.slice(0, selector.indexOf(':is('))}:is(${selector}:not(*),:where([data-limner-rule~=${name}]))`;
  }

  function settle(css: string): string {
    return rulesIn(css)
      .map(([prelude, body]) => {
        if (prelude.startsWith('@'))
          return `${prelude}{${/^@media/i.test(prelude) ? settle(body) : body}}`;
        return `${splitOutside(prelude, ',').map(tie).join()}{${withoutImportance(body)}}`;
      })
      .join('');
  }

  elements.forEach((node, index) => {
    if (node.localName === 'style') node.text = settle(node.text);
    if (!winners[index].length) return;
    node.attrs.set('style', withoutImportance(node.getAttribute('style') ?? ''));
    for (const [property, { value }] of winners[index])
      node.extend('style', ';', `${property}:${value}`);
  });
}
