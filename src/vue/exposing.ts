import type { ComponentPublicInstance } from 'vue';

/**
 * Only what users see of a component. Its inferred type would copy Vue's inner types into our
 * declarations, where they do not type-check, and tie those to one release of Vue.
 */
type Exposing<Props, Slots, Emit, Handle> = new () => Omit<
  ComponentPublicInstance,
  '$props' | '$slots' | '$emit'
> & { $props: Props; $slots: Slots; $emit: Emit } & Handle;

/** A component's type, with what its `expose()` gives. Vue cannot infer that for a template ref. */
export function exposing<Handle>(): <Component extends abstract new (...args: never[]) => unknown>(
  component: Component,
) => InstanceType<Component> extends { $props: infer Props; $slots: infer Slots; $emit: infer Emit }
  ? Exposing<Props, Slots, Emit, Handle>
  : never {
  return (component) => component as never;
}
