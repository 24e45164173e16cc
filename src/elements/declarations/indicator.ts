import type { IndicatorController } from '../../controls/progress/mount.js';
import indicatorStyles from '../../controls/progress/indicator.css?raw';
import themeStyles from '../../controls/theme.css?raw';
import type { Given } from '../../core/options.js';
import { stringRule } from '../../core/plain-rules.js';
import type { Declaration, Host, View } from '../declaration.js';
import { pointAtPage, referencedText } from '../page-references.js';

interface Naming {
  label?: string;
  'aria-label'?: string;
}

export const namingRules = { 'aria-label': stringRule, 'aria-labelledby': stringRule };

/** `@property` counts only in the document's own sheets. */
const registrations = indicatorStyles.match(/@property[^}]+}/g)?.join('') ?? '';

export function indicatorSheets(own: string): Pick<Declaration, 'styles' | 'pageStyles'> {
  return { styles: [themeStyles, indicatorStyles, own], pageStyles: [themeStyles, registrations] };
}

/** Mounts an indicator in the shadow root, and tells it what it cannot see of the page from there. */
export function startIndicator<Options extends Naming, Bound extends IndicatorController<Options>>(
  mount: (parent: Element, options: Given<Options>) => Bound,
  { element, root }: Host,
  initial: Options,
): View<Options> & { controller: Bound } {
  const holder = element.ownerDocument.createElement('span');
  holder.style.display = 'contents';
  root.replaceChildren(holder);
  let given = initial;
  /** An id would find nothing from within the shadow root, so every kind of name becomes `label`. */
  function named(): Given<Options> {
    const label = referencedText(element, 'aria-labelledby') ?? given['aria-label'] ?? given.label;
    const rest = Object.entries(given).filter(([name]) => !name.startsWith('aria-'));
    return { ...Object.fromEntries(rest), label } as Given<Options>;
  }
  const controller = mount(holder, named());

  function readPage(): void {
    holder.toggleAttribute('data-in-button', !!element.closest('button, [role=button]'));
    pointAtPage(element, controller.element);
  }

  function setOptions(changes?: Options): void {
    given = { ...given, ...changes };
    controller.setOptions(named());
    readPage();
  }

  controller.element.setAttribute('part', 'indicator');
  for (const name of ['track', 'fill', 'center'])
    holder.querySelector(`.limner-${name}`)?.setAttribute('part', name);
  readPage();
  return { controller, setOptions, refresh: setOptions, destroy: controller.destroy };
}
