import '#controls-styles';
import '#styles/fiscozen';
import {
  cloneVNode,
  computed,
  type ComputedRef,
  defineComponent,
  type MaybeRefOrGetter,
  onMounted,
  toValue,
  watch,
} from 'vue';
import { layOutPagination } from '../../controls/pagination/layout.js';
import { paginationOf } from '../../controls/pagination/pagination.js';
import { isBrowser } from '../../core/listen.js';
import { createUrlParams } from '../../data/browser/url-params.js';
import { createPart } from '../../vue/create-part.js';
import { useHeadless } from '../../vue/use-headless.js';
import { fzPageItems, type PaginationItem, type PaginationOptions } from './page-slots.js';

export interface FzPaginationProps {
  currentPage?: number;
  totalPages?: number;
  position?: 'start' | 'center' | 'end';
  environment?: 'backoffice' | 'frontoffice';
  options?: PaginationOptions;
  /** Keeps the page in the address. Default true. */
  syncUrl?: boolean;
  /** Default `page`. */
  urlKey?: string;
}

interface PageAddress {
  /** The page in the address, if it has one. */
  read(): number | undefined;
  write(page: number): void;
}

function pageAddress({
  syncUrl = true,
  urlKey = 'page',
}: PaginationOptions['urlSync'] = {}): PageAddress {
  const address = syncUrl && isBrowser() ? createUrlParams() : undefined;
  return {
    read() {
      const page = Number(address?.get().params[urlKey]);
      return Number.isSafeInteger(page) && page > 0 ? page : undefined;
    },
    write: (page) => address?.set({ [urlKey]: page }),
  };
}

/** The items of a bar, for markup of your own, and the page in the address. */
export function usePagination(
  currentPage: MaybeRefOrGetter<number>,
  totalPages: MaybeRefOrGetter<number>,
  options: PaginationOptions = {},
): {
  items: ComputedRef<PaginationItem[]>;
  initialPage: number;
  syncPageToUrl(page: number): void;
} {
  const address = pageAddress(options.urlSync);
  return {
    items: computed(() => fzPageItems(toValue(currentPage), toValue(totalPages), options)),
    initialPage: address.read() ?? toValue(currentPage),
    syncPageToUrl: address.write,
  };
}

const pageLabel = (page: number): string => `Pagina ${page}`;

/** A bar of pages, for `v-model:currentPage`. */
export const FzPagination = /* @__PURE__ */ defineComponent(
  (props: FzPaginationProps, { emit }) => {
    const address = (): PageAddress =>
      pageAddress({
        syncUrl: props.syncUrl ?? props.options?.urlSync?.syncUrl,
        urlKey: props.urlKey ?? props.options?.urlSync?.urlKey,
      });
    const onPageChange = (page: number): void => emit('update:currentPage', page);
    const [state, pagination] = useHeadless(
      (options: object) => paginationOf(fzPageItems, options),
      () => ({
        currentPage: props.currentPage ?? 0,
        totalPages: props.totalPages,
        position: props.position,
        options: { ...props.options },
        label: 'Paginazione',
        pageLabel,
        onPageChange,
      }),
    );
    onMounted(() => {
      const page = address().read();
      if (page && page !== props.currentPage) onPageChange(page);
    });
    watch(
      () => props.currentPage,
      (page) => page && address().write(page),
    );
    return () => {
      const root = layOutPagination(createPart, pagination, state.value);
      return (
        root && cloneVNode(root, { 'data-fz-environment': props.environment ?? 'frontoffice' })
      );
    };
  },
  {
    name: 'FzPagination',
    props: {
      currentPage: null,
      totalPages: null,
      position: null,
      environment: null,
      options: null,
      urlKey: null,
      syncUrl: { type: Boolean, default: undefined },
    },
    emits: { 'update:currentPage': (page: number) => page > 0 },
  },
);
