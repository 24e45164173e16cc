import { computed, getCurrentInstance, type Ref, ref, watch } from 'vue';
import { unproxy } from '../../vue/unproxy.js';

export interface UseVModelOptions<Value> {
  /** Keeps a value of its own, which changes whether or not the parent takes it. Default false. */
  passive?: boolean;
  /** With `passive`, emits nested changes too. Default false. */
  deep?: boolean;
  /** Default: `update:` and the prop's name. */
  eventName?: string;
  /** Stands in while the prop is undefined. */
  defaultValue?: Value;
  /** Works on a copy of the prop. Default false. */
  clone?: boolean | ((value: Value) => Value);
  shouldEmit?: (value: Value) => boolean;
}

/** A prop as a ref, which emits its update when it is set. */
export function useVModel<Props extends object, Key extends keyof Props, Name extends string>(
  props: Props,
  key = 'modelValue' as Key,
  emit?: (name: Name, value: never) => void,
  options: UseVModelOptions<Props[Key]> = {},
): Ref<Props[Key]> {
  type Value = Props[Key];
  const { eventName = `update:${String(key)}`, clone, shouldEmit } = options;
  const send = emit ?? getCurrentInstance()?.emit;

  function read(): Value {
    const value = props[key];
    if (value === undefined) return options.defaultValue as Value;
    return typeof clone === 'function' ? clone(value) : clone ? unproxy(value) : value;
  }

  function announce(value: Value): void {
    if (shouldEmit?.(value) ?? true) send?.(eventName as Name, value as never);
  }

  if (!options.passive) return computed({ get: read, set: announce });
  const own = ref(read()) as Ref<Value>;
  // The first watcher tells the user's changes from the parent's as they happen; the second batches them.
  let isFromParent = false;
  watch(own, () => (isFromParent = false), { deep: options.deep, flush: 'sync' });
  watch(own, (value) => isFromParent || announce(value), { deep: options.deep });
  watch(
    () => props[key],
    () => {
      own.value = read();
      isFromParent = true;
    },
  );
  return own;
}
