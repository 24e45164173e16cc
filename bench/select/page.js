import { Typeahead } from 'limner/react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import ReactSelect from 'react-select';

const COMPONENTS = { Limner: Typeahead, 'react-select': ReactSelect };
let names;
let root;
let painted;

export function load(given) {
  names = given;
  // From the key's own time stamp to the first task after the next frame.
  addEventListener(
    'keydown',
    ({ timeStamp }) => {
      painted = new Promise((resolve) =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))),
      );
    },
    true,
  );
}

export function show(library, count) {
  root?.unmount();
  const options = Array.from({ length: count }, (_, value) => ({
    value,
    label: names[Math.floor((value * names.length) / count)],
  }));
  root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() =>
    root.render(createElement(COMPONENTS[library], { options, 'aria-label': 'Place' })),
  );
  document.querySelector('[role=combobox]').focus();
}

export const lastKey = () => painted;
export const rows = () => document.querySelectorAll('[role=option]').length;
