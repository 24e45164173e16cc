import { Typeahead } from 'limner/react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import ReactSelect from 'react-select';

const COMPONENTS = { Limner: Typeahead, 'react-select': ReactSelect };
let names;
let root;
let painted;
let answered;
let awaitedCount;
let counts = [];

const shownCount = () => parseInt(document.querySelector('[role=status]')?.textContent) || 0;
/** Resolves, in the first task after the next frame, to the ms since `start`. */
const afterPaint = (start) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start))),
  );

export function load(given) {
  names = given;
  let pressedAt;
  let answer;
  addEventListener(
    'keydown',
    ({ timeStamp }) => {
      painted = afterPaint((pressedAt = timeStamp));
      answered = new Promise((resolve) => (answer = resolve));
    },
    true,
  );
  // A long search may end after its key has been painted, so its results are timed as well.
  new MutationObserver(() => {
    if (shownCount() === counts.at(-1)) return;
    counts.push(shownCount());
    if (shownCount() === awaitedCount) answer(afterPaint(pressedAt));
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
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
  counts = [];
}

export const lastKey = () => painted;
export const awaitResults = (count) => void (awaitedCount = count);
export const lastResults = () => answered;
export const countsShown = () => counts;
export const rows = () => document.querySelectorAll('[role=option]').length;
