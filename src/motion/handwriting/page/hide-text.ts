import { overrideInlineStyle, type StyleOverride } from '../../inline-style.js';
import { isClippedToText } from './backdrop.js';
import type { FoundText } from './find-text.js';

/** Text that is laid out, can be selected and is read aloud as before, but paints nothing. */
export interface HiddenText {
  /** Fades each underline in, by how much of its element is written. */
  showLines(shareOf: (element: HTMLElement) => number): void;
  restore(): void;
}

/** Each is inherited, and has the value that makes it paint nothing. */
const HIDDEN = {
  '-webkit-text-fill-color': 'transparent',
  '-webkit-text-stroke-color': 'transparent',
  'text-emphasis-color': 'transparent',
  'text-shadow': 'none',
};

function planHiding(
  element: HTMLElement,
  holders: Set<Element | null>,
): [name: string, value: string][] {
  const style = getComputedStyle(element);
  const changes: [string, string][] = [];
  if (holders.has(element)) changes.push(...Object.entries(HIDDEN));
  // What has no text of its own, such as an icon or a field, must not inherit the hiding.
  else if (holders.has(element.parentElement))
    for (const name in HIDDEN) changes.push([name, style.getPropertyValue(name)]);
  if (isClippedToText(style))
    changes.push(['background-image', 'none'], ['background-color', 'transparent']);
  if (style.textDecorationLine !== 'none') changes.push(['text-decoration-color', 'transparent']);
  return changes;
}

export function hideText({ nodes, elements }: FoundText): HiddenText {
  const holders = new Set(nodes.map((node) => node.parentElement));
  const plans = elements
    .map((element) => {
      const { transitionDuration, transitionProperty, textDecorationLine, textDecorationColor } =
        getComputedStyle(element);
      const mayTransition =
        /[1-9]/.test(transitionDuration) && /all|text|background/.test(transitionProperty);
      const lineColor = textDecorationLine === 'none' ? undefined : textDecorationColor;
      return { element, changes: planHiding(element, holders), mayTransition, lineColor };
    })
    .filter(({ changes }) => changes.length > 0);
  const overrides = plans.map(({ element, changes, mayTransition }): StyleOverride => {
    const override = overrideInlineStyle(element, mayTransition);
    for (const [name, value] of changes) override.set(name, value);
    return override;
  });

  return {
    showLines(shareOf) {
      plans.forEach(({ element, lineColor }, index) => {
        if (lineColor)
          overrides[index].set(
            'text-decoration-color',
            `color-mix(in srgb,${lineColor} ${100 * shareOf(element)}%,transparent)`,
          );
      });
    },
    restore() {
      plans.forEach(({ changes }, index) =>
        changes.forEach(([name]) => overrides[index].set(name, undefined)),
      );
      // Reading a style applies those values while transitions are still off.
      for (const { element, mayTransition } of plans)
        if (mayTransition) getComputedStyle(element).getPropertyValue('color');
      for (const override of overrides) override.end();
    },
  };
}
