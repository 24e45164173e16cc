import { createElement as h, useEffect, useRef, useState } from 'react';
import { everyFrame } from '../../src/core/clock.js';
import { watchVisibility } from '../../src/core/visibility.js';

const kept = [];
let visits = 0;

/** A component whose one effect is `run(element, props, render)`. */
function doing(run) {
  return function Faulty(props) {
    const ref = useRef(null);
    const [, render] = useState();
    useEffect(() => run(ref.current, props, () => render({})) ?? undefined, [props.reducedMotion]);
    return h('p', { ref }, 'Faulty');
  };
}

const once = (run) => doing((...args) => void run(...args));

function showing(text) {
  return once((element, props) => (element.title = text(props)));
}

function spin(element) {
  const animation = element.animate({ opacity: [0, 1] }, { duration: 999, iterations: Infinity });
  return () => animation.cancel();
}

/** Ticks while `isWanted(seen)`. */
function tickingWhile(isWanted) {
  return doing((element) => {
    let stop;
    const unwatch = watchVisibility(element, (seen) => {
      stop?.();
      stop = isWanted(seen) ? everyFrame(() => undefined) : undefined;
    });
    return () => (unwatch(), stop?.());
  });
}

const isReduced = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

function movingUnless(isStill) {
  return doing((element, props) =>
    unnoticedTicks(() => isStill(props) || (element.title = `${visits++}`)),
  );
}

/** Hidden from the ledger, so that only the changes count as work. */
function unnoticedTicks(task) {
  const timer = untrackedInterval(task, 10);
  return () => clearInterval(timer);
}
const untrackedInterval = setInterval.bind(window);

const moves = { moves: true };

/** For each check: what a component does wrong, the component, what the check then says, and more of its row. */
export const faults = {
  'is seeded': [
    ['ignores its seed', showing(() => 'same'), 'another seed'],
    ['differs for one seed', showing(() => visits++), 'one seed'],
    ['differs at each visit', showing(({ seed }) => seed ?? visits++), 'each visit'],
  ],
  'hydrates without a warning': [
    ['differs from its server', () => h('p', null, visits++), 'warnings'],
  ],
  'does no work when idle': [
    ['never finishes', doing(() => everyFrame(() => undefined)), 'rests by itself'],
    ['never moves', showing(() => ''), 'moves at first', moves],
    ['animates off screen', doing(spin), 'off screen', moves],
    ['ticks in a hidden tab', tickingWhile((seen) => seen || document.hidden), 'hidden tab', moves],
    ['renders to move', doing((_, __, render) => everyFrame(render)), 'without rendering', moves],
  ],
  'follows reduced motion': [
    ['ignores the preference', doing(spin), 'once motion is reduced', moves],
    ['ignores never', movingUnless(isReduced), 'never', moves],
    [
      'ignores always',
      movingUnless(({ reducedMotion }) => !reducedMotion && isReduced()),
      'always',
      moves,
    ],
  ],
  'passes axe': [['has a nameless button', () => h('button'), 'violations']],
  'leaves nothing after 200 mounts': [
    ['leaves a timer', once(() => setTimeout(() => undefined, 1e8)), 'releases'],
    ['leaves a listener', once(() => addEventListener('faulty', () => undefined)), 'releases'],
    [
      'leaves an observer',
      once((element) => new ResizeObserver(() => undefined).observe(element)),
      'releases',
    ],
    ['leaves a channel', once(() => new BroadcastChannel('faulty')), 'releases'],
    ['leaves a mark', once(() => (document.body.dataset.faulty = visits++)), 'restores the page'],
    ['keeps its elements', once((element) => kept.push(element)), 'collected'],
  ],
};
