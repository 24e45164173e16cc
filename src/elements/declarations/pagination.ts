import { layOutPagination } from '../../controls/pagination/layout.js';
import { type PaginationOptions, paginationRules } from '../../controls/pagination/options.js';
import paginationStyles from '../../controls/pagination/pagination.css?raw';
import {
  createPagination,
  opensElsewhere,
  type PaginationController,
} from '../../controls/pagination/pagination.js';
import partStyles from '../../controls/parts.css?raw';
import themeStyles from '../../controls/theme.css?raw';
import { customRule } from '../../core/plain-rules.js';
import { createPart, createRenderer } from '../dom-parts.js';
import { declareElement } from '../run.js';

type OfPage = ((page: number) => string) | string;

export interface PaginationElementOptions extends Omit<PaginationOptions, 'getHref' | 'pageLabel'> {
  /** Makes the items real links: a function of the page, or text in which `{page}` stands for it. */
  getHref?: OfPage;
  /** Names a page's button for screen readers, in the same two ways. Default `Page {page}`. */
  pageLabel?: OfPage;
}

const PAGE = '{page}';

/** An attribute cannot hold a function. */
const ofPageRule = customRule(
  `a function, or text with ${PAGE} in it`,
  (value) => typeof value === 'function' || (typeof value === 'string' && value.includes(PAGE)),
);

function withFunctions(options: PaginationElementOptions): PaginationOptions {
  const read = { ...options };
  for (const name of ['getHref', 'pageLabel'] as const) {
    const text = options[name];
    if (typeof text === 'string') read[name] = (page) => text.replaceAll(PAGE, `${page}`);
  }
  return read as PaginationOptions;
}

export const code = declareElement<PaginationElementOptions>({
  name: 'pagination',
  rules: { ...paginationRules, getHref: ofPageRule, pageLabel: ofPageRule },
  styles: [themeStyles, partStyles, paginationStyles],
  pageStyles: [themeStyles],
  start({ root, emit, set }, options) {
    const pagination = createPagination({ ...withFunctions(options), onPageChange: undefined });
    // The controller follows or takes over a link by whether it has a listener. An element cannot
    // know that, so there it is cancelling the event that keeps the browser from following it.
    const getItemProps: PaginationController['getItemProps'] = (item) => ({
      ...pagination.getItemProps(item),
      onClick(event: MouseEvent) {
        const isLink = !!pagination.get().settings.getHref;
        if (item.type === 'ellipsis' || (isLink && opensElsewhere(event))) return;
        if (item.current || item.disabled) return event.preventDefault();
        // Before the event, so that a listener can read the page, or put another in its place.
        if (!isLink) set('currentPage', item.value);
        if (emit('page-change', item.value) || !isLink) return;
        event.preventDefault();
        set('currentPage', item.value);
      },
    });
    const show = createRenderer(root);
    const render = (): void =>
      show(layOutPagination(createPart, { ...pagination, getItemProps }, pagination.get()));
    pagination.subscribe(render);
    render();
    return {
      controller: pagination,
      setOptions: (changes) => pagination.setOptions(withFunctions(changes)),
      destroy: pagination.destroy,
    };
  },
});
