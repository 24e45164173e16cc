import {
  cloneVNode,
  computed,
  type ComputedRef,
  defineComponent,
  type MaybeRefOrGetter,
  shallowRef,
  toRefs,
  toValue,
} from 'vue';
import { layOutPagination } from '../controls/pagination/layout.js';
import {
  type PageItemsOptions,
  paginationOptionNames,
  type PaginationOptions,
} from '../controls/pagination/options.js';
import { type PageItem, pageItems } from '../controls/pagination/page-items.js';
import { createPagination, type PaginationController } from '../controls/pagination/pagination.js';
import type { Handle } from '../core/controller.js';
import type { Given, GivenValue } from '../core/options.js';
import { createPart } from './create-part.js';
import { exposing } from './exposing.js';
import { optionProps } from './option-props.js';
import { useHeadless } from './use-headless.js';

/** Listeners are props here, because a link behaves differently when there is none. */
type Props = PaginationOptions & { 'onUpdate:currentPage'?: (page: number) => void };

/** A bar of page buttons or links, for `v-model:currentPage`. */
export const Pagination = /* @__PURE__ */ (() =>
  exposing<Handle<HTMLElement, PaginationController>>()(
    defineComponent({
      name: 'Pagination',
      props: optionProps<Props>([...paginationOptionNames, 'onUpdate:currentPage']),
      setup(props, { expose }) {
        const [state, pagination] = useHeadless(createPagination, (): Given<PaginationOptions> => {
          const { 'onUpdate:currentPage': onUpdate, onPageChange, options, ...rest } = props;
          const listeners = [onUpdate ?? [], onPageChange ?? []].flat();
          // Reading the groups makes a change inside a reactive `options` count.
          for (const group of Object.values({ ...options })) Object.values(group ?? {});
          return {
            ...rest,
            options: options && { ...options },
            onPageChange: listeners.length
              ? (page) => listeners.forEach((listener) => listener(page))
              : undefined,
          };
        });
        const element = shallowRef<HTMLElement | null>(null);
        expose({ ...toRefs(props), element, controller: pagination });
        return () => {
          const root = layOutPagination(createPart, pagination, state.value);
          return root && cloneVNode(root, { ref: element });
        };
      },
    }),
  ))();

/** The items of a pagination bar, for markup of your own. */
export function usePagination(
  currentPage: MaybeRefOrGetter<GivenValue<number>>,
  totalPages: MaybeRefOrGetter<GivenValue<number>>,
  options?: MaybeRefOrGetter<PageItemsOptions | undefined>,
): { items: ComputedRef<PageItem[]> } {
  return {
    items: computed(() => pageItems(toValue(currentPage), toValue(totalPages), toValue(options))),
  };
}
