import { invalid } from '../../core/errors.js';
import { applyOptions, type Given } from '../../core/options.js';
import { setAttributes } from '../../svg/to-dom.js';
import { drawFrame, type SvgBorderController } from './frame.js';
import { borderLayout } from './layout.js';
import { resolveFigures, rules, type SvgBorderOptions } from './options.js';
import { parseEnds } from './point.js';

/**
 * Draws a frame that follows `element` as it resizes. Its children move into a box inside it,
 * and `destroy()` moves them back.
 */
export function svgBorder(
  element: HTMLElement,
  initial: Given<SvgBorderOptions> = {},
): SvgBorderController {
  if (element?.nodeType !== 1)
    throw invalid('border', 'element', 'an element', element, 'INVALID_ARGUMENT');
  return borderAround(element, element, initial);
}

/** The same for the children of `home`, which is the element or its shadow root. */
export function borderAround(
  home: ParentNode,
  element: HTMLElement,
  initial: Given<SvgBorderOptions>,
): SvgBorderController {
  // Refuses a bad point before any child has moved.
  for (const { path } of resolveFigures(initial)) path.forEach(parseEnds);
  let options = applyOptions('border', rules, initial);
  let addedClasses: string[] = [];
  let isDestroyed = false;
  const absent = ['class', 'style'].filter((name) => !element.hasAttribute(name));
  const [frame, content] = [document.createElement('div'), document.createElement('div')];

  function setWrapperClasses(names?: string | null): void {
    element.classList.remove(...addedClasses);
    addedClasses = (names ?? '')
      .split(/\s+/)
      .filter((name) => name && !element.classList.contains(name));
    if (addedClasses.length) element.classList.add(...addedClasses);
  }

  function layOut(): void {
    borderLayout(options).forEach(({ className, style }, index) => {
      const part = index ? content : frame;
      setAttributes(part, { class: className });
      Object.assign(part.style, style);
    });
    setWrapperClasses(options.classes?.wrapper);
  }

  content.append(...home.childNodes);
  home.append(frame, content);
  layOut();
  const drawing = drawFrame(element, options, home);

  return {
    ...drawing,
    setOptions(changes) {
      if (isDestroyed) return;
      drawing.setOptions(changes);
      options = applyOptions('border', rules, changes, options);
      layOut();
    },
    destroy() {
      if (isDestroyed) return;
      isDestroyed = true;
      drawing.destroy();
      frame.remove();
      content.replaceWith(...content.childNodes);
      setWrapperClasses();
      for (const name of absent) if (!element.getAttribute(name)) element.removeAttribute(name);
    },
  };
}
