import { current, type Live } from '../http/index.js';
import { splitListArguments } from './params.js';
import type {
  ListParams,
  MutationActionOptions,
  PaginatedListOptions,
  PrimaryKey,
  QueryActionOptions,
} from './types.js';

export interface MergeMutationActionArgsInput<Options = MutationActionOptions> {
  defaultOptions?: Live<Options | undefined>;
  /** The view's options, which win key by key. */
  additionalOptions?: Live<Options | undefined>;
}

export interface MergeListActionArgsInput<
  Item = unknown,
  Options = QueryActionOptions<Item[]>,
> extends MergeMutationActionArgsInput<Options> {
  defaultParams?: Live<ListParams | undefined>;
  /** The view's first argument. */
  additionalParamsOrOptions?: Live<ListParams | Options | undefined>;
}

export interface MergeRetrieveActionArgsInput<
  Item = unknown,
  Key = Live<PrimaryKey | null | undefined>,
> extends MergeMutationActionArgsInput<QueryActionOptions<Item>> {
  defaultPk?: Key;
  /** The view's key, which wins. */
  overridePk?: Key | null;
}

/** An option that the view leaves undefined keeps its default. */
function merge<Fields extends object>(
  defaults: Live<Fields | undefined>,
  own: Live<Fields | undefined>,
): Fields {
  const given = Object.entries(current(own) ?? {}).filter(([, value]) => value !== undefined);
  return { ...current(defaults), ...Object.fromEntries(given) } as Fields;
}

function callList<Options extends object, Result>(
  action: (params: ListParams, options: Options) => Result,
  input: MergeListActionArgsInput<unknown, Options> = {},
): Result {
  const view = (): [ListParams, Partial<Options>] =>
    splitListArguments<Options>(input.additionalParamsOrOptions, input.additionalOptions);
  const both = (): ListParams[] => [current(input.defaultParams) ?? {}, view()[0]];
  // Getters, so that Vue follows whatever is reactive on either side.
  const params: ListParams = {
    get filters() {
      const [defaults, own] = both();
      return { ...current(defaults.filters), ...current(own.filters) };
    },
    get ordering() {
      const [defaults, own] = both();
      return current(own.ordering) ?? current(defaults.ordering);
    },
    get pagination() {
      const [defaults, own] = both().map(({ pagination }) => current(pagination));
      return (defaults ?? own) && merge(defaults, own);
    },
  };
  return action(params, merge(input.defaultOptions, view()[1] as Options));
}

function callMutation<Options extends object, Result>(
  action: (options?: Options) => Result,
  input: MergeMutationActionArgsInput<NoInfer<Options>> = {},
): Result {
  return action(merge(input.defaultOptions, input.additionalOptions));
}

/** Calls `useList` with an entity's defaults under a view's arguments. */
export const callListActionWithDefaults: <Item, Result>(
  action: (params: ListParams, options: QueryActionOptions<Item[]>) => Result,
  input?: MergeListActionArgsInput<Item>,
) => Result = callList;

/** Calls `usePaginatedList` with an entity's defaults under a view's arguments. */
export const callPaginatedListActionWithDefaults: <Item, Result>(
  action: (params: ListParams, options: PaginatedListOptions<Item>) => Result,
  input?: MergeListActionArgsInput<Item, PaginatedListOptions<Item>>,
) => Result = callList;

/** Calls `useRetrieve` with an entity's defaults under a view's arguments. */
export function callRetrieveActionWithDefaults<Item, Key, Result>(
  action: (pk: Key, options: QueryActionOptions<Item>) => Result,
  input: MergeRetrieveActionArgsInput<Item, NoInfer<Key>> = {},
): Result {
  return action(
    (input.overridePk ?? input.defaultPk) as Key,
    merge(input.defaultOptions, input.additionalOptions),
  );
}

/** Calls `useCreate` with an entity's default options under a view's. */
export const callCreateActionWithDefaults = callMutation;
/** Calls `useUpdate` with an entity's default options under a view's. */
export const callUpdateActionWithDefaults = callMutation;
/** Calls `useDelete` with an entity's default options under a view's. */
export const callDeleteActionWithDefaults = callMutation;
