import type { DistortDOMState, DistortFilter, DistortOptions } from './options.js';

const DEFAULT_STATES: readonly DistortDOMState[] = [
  { prop: 'hoverFilter', onMouseEnter: true, onMouseLeave: false },
  { prop: 'focusFilter', onFocus: true, onBlur: false },
  { prop: 'activeFilter', onMouseDown: true, onMouseUp: false },
];

/** React's names whose native events are called otherwise. */
const NATIVE: Partial<Record<string, string>> = {
  focus: 'focusin',
  blur: 'focusout',
  change: 'input',
  doubleclick: 'dblclick',
};
const RELEASES = ['pointerup', 'mouseup', 'pointercancel', 'dragend', 'keyup'];

export interface States {
  /** The place in `domStates` of the highest state that is entered, or -1, and its filter. */
  current(): [index: number, filter?: DistortFilter];
  /** Listens for the states of `options`. Those that are entered stay so. */
  listen(options: DistortOptions): void;
  stop(): void;
}

/** Whether an event would make a button `:active`. */
function isPress(event: Event): boolean {
  const { key, button } = event as KeyboardEvent & MouseEvent;
  if (!key) return !button;
  // In a field, these keys type.
  return (key === ' ' || key === 'Enter') && !(event.target as Element).matches(':read-write');
}

/** The event of a name such as `onClickCapture`. In `onGotPointerCapture` the last word is the event's own. */
function parseHandlerName(name: string): { type: string; capture: boolean } {
  const [, type, suffix] = /^on(.*?(?:pointercapture)?)(capture)?$/.exec(
    name.toLowerCase(),
  ) as string[];
  return { type, capture: suffix !== undefined };
}

/** Whether `name` is a button going down, and the state ends when that comes up. */
function endsOnRelease(state: DistortDOMState, name: string): boolean {
  const release = name.replace(/(Mouse|Pointer)Down$/, '$1Up');
  return release !== name && release in state && !state[release as 'on'];
}

/** Follows which states `element` is in, with listeners of its own beside the user's. */
export function trackStates(element: Element, onChange: () => void): States {
  const entered: boolean[] = [];
  let filters: (DistortFilter | undefined)[] = [];
  let listening: AbortController | undefined;

  function listen(options: DistortOptions): void {
    listening?.abort();
    listening = new AbortController();
    const { signal } = listening;
    const states = options.domStates ?? DEFAULT_STATES;
    filters = states.map(({ filter, prop }) => filter ?? (prop && options[prop]));
    const taken = new Set<string>();

    // From the highest down, so that it takes an event that two name.
    for (let index = states.length - 1; index >= 0; index--) {
      const state = states[index];
      if (!filters[index]) {
        entered[index] = false;
        continue;
      }
      entered[index] ??= !!state.onFocus && element.matches(':focus-within');
      const on = (
        target: EventTarget,
        type: string,
        enters: boolean,
        capture?: boolean,
        when?: typeof isPress,
      ): void =>
        target.addEventListener(
          type,
          (event) => {
            if (entered[index] === enters || when?.(event) === false) return;
            entered[index] = enters;
            onChange();
          },
          { signal, capture, passive: true },
        );

      for (const [name, enters] of Object.entries(state)) {
        if (!name.startsWith('on') || taken.has(name)) continue;
        taken.add(name);
        const { type, capture } = parseHandlerName(name);
        if (enters && endsOnRelease(state, name)) {
          // A press: any pointer or key starts it, and it ends wherever that is let go.
          for (const start of [type, 'pointerdown', 'keydown'])
            on(element, start, true, false, isPress);
          for (const end of RELEASES) on(window, end, false, true);
          on(window, 'blur', false);
        } else on(element, NATIVE[type] ?? type, !!enters, capture);
      }
    }
  }

  return {
    listen,
    current() {
      const index = filters.findLastIndex((_, at) => entered[at]);
      return [index, filters[index]];
    },
    stop: () => listening?.abort(),
  };
}
