import { invalid } from '../../core/errors.js';
import { createStore, type Readable } from '../../core/store.js';
import { warnOfUnknown } from '../../core/unknown-options.js';

export interface HistoryRecord<Value> {
  snapshot: Value;
  timestamp: number;
}

export interface HistoryOptions {
  /** How many steps can be undone. Default: no limit. */
  capacity?: number;
}

/** The lists have their newest record first. */
export interface HistoryState<Value> {
  last: HistoryRecord<Value>;
  undoStack: HistoryRecord<Value>[];
  redoStack: HistoryRecord<Value>[];
  /** `last`, then `undoStack`. */
  history: HistoryRecord<Value>[];
  canUndo: boolean;
  canRedo: boolean;
}

export interface HistoryActions {
  undo(): void;
  redo(): void;
  /** Forgets all but the present. */
  clear(): void;
}

function stateOf<Value>(
  [last, ...undoStack]: HistoryRecord<Value>[],
  redoStack: HistoryRecord<Value>[] = [],
): HistoryState<Value> {
  return {
    last,
    undoStack,
    redoStack,
    history: [last, ...undoStack],
    canUndo: undoStack.length > 0,
    canRedo: redoStack.length > 0,
  };
}

export interface HistoryStore<Value> extends Readable<HistoryState<Value>>, HistoryActions {
  /** Makes a step. */
  commit(value: Value): void;
  /** Changes the present step without making one, as in the course of a drag. */
  replace(value: Value): void;
}

/** A value with undo and redo. */
export function createHistory<Value>(
  initial: Value,
  options: HistoryOptions = {},
): HistoryStore<Value> {
  warnOfUnknown('browser', 'a history', options, ['capacity']);
  const { capacity = Infinity } = options;
  if (!(capacity >= 0)) throw invalid('browser', 'capacity', '0 or more', capacity);
  const record = (snapshot: Value): HistoryRecord<Value> => ({ snapshot, timestamp: Date.now() });
  const { readable, get, update } = createStore(stateOf([record(initial)]));
  return {
    ...readable,
    // As in VueUse, 0 means no limit.
    commit: (value) =>
      update(stateOf([record(value), ...get().history.slice(0, capacity || Infinity)])),
    replace: (value) => update(stateOf([record(value), ...get().undoStack], get().redoStack)),
    clear: () => update(stateOf([get().last])),
    undo() {
      const { last, undoStack, redoStack } = get();
      if (undoStack.length) update(stateOf(undoStack, [last, ...redoStack]));
    },
    redo() {
      const {
        history,
        redoStack: [next, ...rest],
      } = get();
      if (next) update(stateOf([next, ...history], rest));
    },
  };
}
