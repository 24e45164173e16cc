import type { Controller } from '../../core/controller.js';
import { applyOptions, type Given } from '../../core/options.js';
import { createStore } from '../../core/store.js';
import type { PartProps } from '../parts.js';
import {
  itemDefaults,
  paginationDefaults,
  type PaginationOptions,
  paginationRules,
  SCOPE,
} from './options.js';
import { type PageItem, pageItems } from './page-items.js';

export interface PaginationState {
  items: PageItem[];
  /** The options in effect. */
  settings: PaginationOptions;
}

export interface PaginationController extends Controller<PaginationState, PaginationOptions> {
  /** For a `nav`. */
  getRootProps(): PartProps;
  /** For a `button`, an `a` when there is `getHref`, or a `span` for an ellipsis. */
  getItemProps(item: PageItem): PartProps;
}

/** The state, ARIA and handlers of a pagination bar, for any markup. */
export function createPagination(options: Given<PaginationOptions> = {}): PaginationController {
  return paginationOf(pageItems, options);
}

/** Whether a click on a link asks for another tab, a window or a download. */
export function opensElsewhere(event: MouseEvent): boolean {
  return event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
}

/** A bar whose items `itemsOf` gives. */
export function paginationOf(
  itemsOf: typeof pageItems,
  options: Given<PaginationOptions>,
): PaginationController {
  let ownPage = 1;
  function stateOf(settings: PaginationOptions): PaginationState {
    const { currentPage = ownPage, totalPages } = settings;
    return { settings, items: itemsOf(currentPage, totalPages, settings.options) };
  }
  const store = createStore(stateOf(applyOptions(SCOPE, paginationRules, options)));

  function activate({ value, current, disabled }: PageItem, event: MouseEvent): void {
    const { settings } = store.get();
    if (settings.getHref) {
      if (opensElsewhere(event) || !settings.onPageChange) return;
      event.preventDefault();
    }
    if (current || disabled) return;
    ownPage = value;
    store.update(stateOf(settings));
    settings.onPageChange?.(value);
  }

  return {
    ...store.readable,
    setOptions: (changes) =>
      store.update(stateOf(applyOptions(SCOPE, paginationRules, changes, store.get().settings))),
    destroy: store.clear,
    getRootProps() {
      const { label, position, totalPages } = { ...paginationDefaults, ...store.get().settings };
      return {
        'aria-label': label,
        'data-position': position,
        style: { '--limner-digits': `${totalPages}`.length },
      };
    },
    getItemProps(item) {
      const { type, value, label, current, disabled } = item;
      const { getHref, pageLabel = (page) => `Page ${page}` } = store.get().settings;
      if (type === 'ellipsis') return { 'aria-hidden': 'true' };
      const isStep = type === 'prev' || type === 'next';
      return {
        ...(getHref
          ? {
              role: 'link',
              tabindex: 0,
              href: disabled ? undefined : getHref(value),
              rel: isStep ? type : undefined,
            }
          : { type: 'button' }),
        'aria-label': isStep ? label || itemDefaults[type].label : pageLabel(value),
        'aria-current': current ? 'page' : undefined,
        // With `disabled`, a button would drop the focus on reaching the last page.
        'aria-disabled': disabled ? 'true' : undefined,
        onClick: (event: MouseEvent) => activate(item, event),
      };
    },
  };
}
