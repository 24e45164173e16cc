/** A component's type, with what its `expose()` gives. Vue cannot infer that for a template ref. */
export function exposing<Handle>(): <Component extends abstract new (...args: never[]) => unknown>(
  component: Component,
) => Component & (new () => InstanceType<Component> & Handle) {
  return (component) => component as never;
}
