import type { IndicatorController } from '../../controls/progress/mount.js';
import indicatorStyles from '../../controls/progress/indicator.css?raw';
import themeStyles from '../../controls/theme.css?raw';
import type { Given } from '../../core/options.js';
import type { Declaration, Host, View } from '../declaration.js';
import { pointAtPage, referencedText } from '../page-references.js';

interface Naming {
  label?: string;
  'aria-labelledby'?: string;
}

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
  let { label } = initial;
  const named = (options?: Options): Given<Options> =>
    ({
      ...options,
      ...(element.hasAttribute('aria-labelledby') && { 'aria-labelledby': undefined }),
      label: referencedText(element, 'aria-labelledby') ?? label ?? element.ariaLabel,
    }) as Given<Options>;
  const controller = mount(holder, named(initial));

  function readPage(): void {
    holder.toggleAttribute('data-in-button', !!element.closest('button, [role=button]'));
    pointAtPage(element, controller.element);
  }

  function setOptions(changes?: Options): void {
    if (changes && 'label' in changes) label = changes.label;
    controller.setOptions(named(changes));
    readPage();
  }

  controller.element.setAttribute('part', 'indicator');
  for (const name of ['track', 'fill', 'center'])
    holder.querySelector(`.limner-${name}`)?.setAttribute('part', name);
  readPage();
  return { controller, setOptions, refresh: setOptions, destroy: controller.destroy };
}
