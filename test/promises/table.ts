import { TAGS } from '../elements/tags.js';
import { components } from './components.js';
import { hooks } from './hooks.js';

export function rowsFor(framework) {
  return [...components, ...hooks]
    .filter(
      ({ name, only = framework }) =>
        only === framework && (framework !== 'Elements' || name in TAGS),
    )
    .map((row) => ({ ...row, title: [row.name, row.when].filter(Boolean).join(', ') }));
}

/** A component that calls a hook, and shows nothing of it. */
function probeOf(framework, h, use) {
  const mark = () => h('i');
  return framework === 'React' ? () => (use(), mark()) : { setup: () => (use(), mark) };
}

/**
 * Makes `(h, limner, props) => tree` for a row, where `props` go over the row's own. `world` is
 * what lies outside the page: the addresses of a picture and of servers, a camera and an observable.
 */
export function treeOf(framework, row, world) {
  let component, own;
  return (h, limner, props) => {
    component ??= row.use
      ? probeOf(framework, h, () => row.use(limner, world))
      : (row.component ?? limner[row.name]);
    own ??= typeof row.props === 'function' ? row.props(limner, world) : row.props;
    const children =
      row.children && (framework !== 'React' ? () => row.children(h) : row.children(h));
    return h(component, { ...own, ...props }, children);
  };
}
