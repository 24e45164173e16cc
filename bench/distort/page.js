import { Distort } from 'limner/react';
import { createElement, forwardRef } from 'react';
import DistortComponent from 'react-distortion';
import { createRoot } from 'react-dom/client';

const COMPONENTS = { Limner: Distort, 'react-distortion': DistortComponent };
const defaultFilter = { animationInterval: 200, steps: 4 };
const style = { width: 300, height: 80, margin: 20, border: '2px solid', background: 'wheat' };

let renders = 0;
let writes = 0;

const Box = forwardRef((props, ref) => {
  renders++;
  return createElement('div', { ...props, ref });
});

/** 200 boxes down a long page, which start `top` px down. */
export function show(name, top) {
  const boxes = Array.from({ length: 200 }, (_, key) =>
    createElement(COMPONENTS[name], { key, as: Box, defaultFilter, style }, `Box ${key}`),
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.style.paddingTop = `${top}px`;
  createRoot(container).render(boxes);
  new MutationObserver(({ length }) => (writes += length)).observe(document.body, {
    subtree: true,
    attributeFilter: ['seed'],
  });
}

/** What has happened since the last call. */
export function takeCounts() {
  const counts = { renders, writes };
  renders = writes = 0;
  return counts;
}
