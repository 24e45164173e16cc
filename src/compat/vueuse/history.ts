import { computed, type Ref } from 'vue';
import { bindHistory, type Options, type RefHistory } from '../../vue/browser/history.js';
import { type EventFilter, gateOf } from './event-filter.js';

export interface UseManualRefHistoryOptions<Value, Stored = Value> extends Omit<
  Options<Value, Stored>,
  'deep' | 'flush'
> {
  /** Puts a value back, in place of assigning it. */
  setSource?: (source: Ref<Value>, value: Value) => void;
}

export interface UseRefHistoryOptions<Value, Stored = Value>
  extends Options<Value, Stored>, UseManualRefHistoryOptions<Value, Stored> {
  /** Says when a change is committed. */
  eventFilter?: EventFilter;
  /** Whether a value makes a step, given the one of the last step. */
  shouldCommit?: (last: Value | undefined, next: Value) => boolean;
}

/** Undo and redo for a ref. */
export function useRefHistory<Value, Stored = Value>(
  source: Ref<Value>,
  { setSource, eventFilter, shouldCommit, ...options }: UseRefHistoryOptions<Value, Stored> = {},
): RefHistory<Value, Stored> {
  const followed = setSource
    ? computed({ get: () => source.value, set: (value) => setSource(source, value) })
    : source;
  function accepts(): boolean {
    if (!shouldCommit) return true;
    const { snapshot } = history.last.value;
    return shouldCommit(
      options.parse ? options.parse(snapshot) : (snapshot as unknown as Value),
      source.value,
    );
  }
  const history = bindHistory(followed, options, { gate: gateOf(eventFilter), accepts });
  return { ...history, source };
}

/** Undo and redo for a ref, with a step at each `commit()` and no other. */
export function useManualRefHistory<Value, Stored = Value>(
  source: Ref<Value>,
  options?: UseManualRefHistoryOptions<Value, Stored>,
): Omit<RefHistory<Value, Stored>, 'isTracking' | 'pause' | 'resume' | 'batch' | 'dispose'> {
  const history = useRefHistory(source, options);
  history.pause();
  return history;
}
