import { clamp } from '../../core/clamp.js';

export interface CounterOptions {
  min?: number;
  max?: number;
}

export interface CounterActions {
  inc(delta?: number): number;
  dec(delta?: number): number;
  get(): number;
  set(value: number): number;
  /** Goes back to the start, or to a new start. */
  reset(start?: number): number;
}

/** Actions double as event handlers, and an event is no amount. */
function amount(given: unknown, usual = 1): number {
  return typeof given === 'number' ? given : usual;
}

export function counterActions(
  get: () => number,
  write: (value: number) => void,
  options: CounterOptions,
): CounterActions {
  let start = get();
  function set(value: number): number {
    write(clamp(value, options.min ?? -Infinity, options.max ?? Infinity));
    return get();
  }
  return {
    get,
    set,
    inc: (delta) => set(get() + amount(delta)),
    dec: (delta) => set(get() - amount(delta)),
    reset: (value) => set((start = amount(value, start))),
  };
}

export interface CycleOptions<Item> {
  /** Default: the first item. */
  initialValue?: Item;
  /** The index of a value that is not in the list. Default 0. */
  fallbackIndex?: number;
  getIndexOf?: (value: Item, list: readonly Item[]) => number;
}

export interface CycleActions<Item> {
  next(steps?: number): Item;
  prev(steps?: number): Item;
  go(index: number): Item;
}

export function cycleIndex<Item>(
  list: readonly Item[],
  item: Item,
  options: Omit<CycleOptions<Item>, 'initialValue'>,
): number {
  const index = options.getIndexOf?.(item, list) ?? list.indexOf(item);
  return index < 0 ? (options.fallbackIndex ?? 0) : index;
}

export function cycleActions<Item>(
  getList: () => readonly Item[],
  getIndex: () => number,
  write: (item: Item) => void,
): CycleActions<Item> {
  function go(index: number): Item {
    const list = getList();
    const item = list.at(index % list.length) as Item;
    write(item);
    return item;
  }
  return {
    go,
    next: (steps) => go(getIndex() + amount(steps)),
    prev: (steps) => go(getIndex() - amount(steps)),
  };
}
