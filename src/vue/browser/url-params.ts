import { reactive, watch } from 'vue';
import {
  createUrlParams,
  isSameParam,
  type UrlMode,
  type UrlParams,
  type UrlParamsOptions,
} from '../../data/browser/url-params.js';
import { follow } from '../use-store.js';

/** What turns `before` into `after`. Lists are copied, as a reactive one is changed in place. */
function difference(before: UrlParams, after: UrlParams): [changes: UrlParams, removed: string[]] {
  const changed = Object.entries(after).filter(([key, value]) => !isSameParam(before[key], value));
  return [
    Object.fromEntries(
      changed.map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
    ),
    Object.keys(before).filter((key) => !Object.hasOwn(after, key)),
  ];
}

/** All that the parameters inherit, so that names such as `constructor` and `__proto__` are free. */
function methods(): object {
  return Object.create(null, {
    hasOwnProperty: Object.getOwnPropertyDescriptor(Object.prototype, 'hasOwnProperty')!,
  }) as object;
}

/** The URL's parameters, as a reactive object. */
export function useUrlSearchParams<Params extends object = UrlParams>(
  mode?: UrlMode,
  options?: UrlParamsOptions<Params>,
): Params {
  const store = createUrlParams(mode, options as UrlParamsOptions);
  const state = reactive(Object.create(methods()) as UrlParams);
  let known: UrlParams = {};
  // Only differences cross, either way, so a change that is not yet written survives another user's.
  follow(store, ({ params }) => {
    const [changes, removed] = difference(known, params);
    known = params;
    Object.assign(state, changes);
    for (const key of removed) delete state[key];
  });
  watch(state, () => store.set(...difference(known, state)));
  return state as Params;
}
