import { reactive, watch } from 'vue';
import { currentParams, type Lister, type ListValues } from '../../data/rest/index.js';

/** Reactive copies of a list's parameters, kept equal to them in both directions. */
export function useLiveParams(lister: Lister): ListValues {
  const live = reactive<ListValues>({ filters: {}, ordering: [], pagination: {} });
  let busy = false;

  /** Keeps a change in one direction from coming back in the other. */
  function exclusively(change: () => void): void {
    if (busy) return;
    busy = true;
    try {
      change();
    } finally {
      busy = false;
    }
  }

  function copyIn(): void {
    const { filters, ordering, pagination } = currentParams(lister.params.get(), false);
    Object.assign(live.filters, filters);
    Object.assign(live.pagination, pagination);
    live.ordering.splice(0, Infinity, ...ordering);
  }

  function copyOut(): void {
    lister.set(live);
    // A new filter may have turned the page back.
    Object.assign(live.pagination, lister.params.get().pagination);
  }

  copyIn();
  lister.params.subscribe(() => exclusively(copyIn));
  watch(live, () => exclusively(copyOut), { flush: 'sync' });
  return live;
}
