import {
  useClipboard,
  useHistory,
  useLocalStorage,
  useMouse,
  useScroll,
  useTween,
  useUrlSearchParams,
} from 'limner/react';
import { type ReactElement, useRef, useState } from 'react';
import { Demo, Demos } from '../../parts/demos.js';
import { Segmented } from '../../parts/segmented.js';
import './browser.css';

const INKS: Record<string, string> = {
  madder: '#b5402a',
  ochre: '#d19a36',
  verdigris: '#3f8f7c',
  indigo: '#3d4f94',
};
const NAMES = Object.keys(INKS);

function Note(): ReactElement {
  const [note, setNote, error] = useLocalStorage(
    'limner-note',
    'Grind more ochre before Thursday.',
    { writeDefaults: false },
  );
  return (
    <Demo
      title="A note that stays"
      hint="It survives a reload, and follows you to other tabs."
      code="useLocalStorage('note', '')"
    >
      <textarea
        className="browser-note"
        aria-label="Note"
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      {error && <p role="alert">{error.message}</p>}
    </Demo>
  );
}

function Ink(): ReactElement {
  const [params, setParams] = useUrlSearchParams('hash', { writeMode: 'push' });
  const { copy, copied } = useClipboard();
  const ink = NAMES.find((name) => name === params.ink) ?? NAMES[0];
  return (
    <Demo
      title="State in the address"
      hint="Pick an ink, then press Back."
      code="useUrlSearchParams('hash', { writeMode: 'push' })"
    >
      <div className="browser-swatch" style={{ background: INKS[ink] }} />
      <Segmented
        label="Ink"
        choices={NAMES}
        value={ink}
        onChange={(name) => setParams({ ink: name })}
      />
      <button className="button" onClick={() => void copy(location.href)}>
        {copied ? 'Copied' : 'Copy the link'}
      </button>
    </Demo>
  );
}

function Stripes(): ReactElement {
  const { value, set, undo, redo, canUndo, canRedo } = useHistory([0, 1, 2, 3, 2, 1, 0]);
  return (
    <Demo
      title="Undo and redo"
      hint="Press a stripe to dye it again."
      code="const { value, set, undo, redo } = useHistory(stripes)"
    >
      <div className="browser-stripes">
        {value.map((ink, index) => (
          <button
            key={index}
            aria-label={`Stripe ${index + 1}: ${NAMES[ink]}`}
            style={{ background: INKS[NAMES[ink]] }}
            onClick={() => set(value.with(index, (ink + 1) % NAMES.length))}
          />
        ))}
      </div>
      <div className="row">
        <button className="button" disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <button className="button" disabled={!canRedo} onClick={redo}>
          Redo
        </button>
      </div>
    </Demo>
  );
}

function Glide(): ReactElement {
  const [goal, setGoal] = useState('250');
  const value = useTween(Number(goal), { easing: 'ease-out' });
  return (
    <Demo
      title="Numbers that glide"
      hint="They jump instead if you prefer reduced motion."
      code="useTween(goal, { easing: 'ease-out' })"
    >
      <p className="demo-figure">{Math.round(value).toLocaleString('en')}</p>
      <Segmented
        label="Goal"
        choices={['0', '250', '1000', '8000']}
        value={goal}
        onChange={setGoal}
      />
    </Demo>
  );
}

function Pointer(): ReactElement {
  const { x, y } = useMouse();
  return (
    <Demo
      title="The pointer"
      hint="A mouse or a finger, anywhere on the page."
      code="const { x, y } = useMouse()"
    >
      <p className="demo-figure">
        {Math.round(x)} × {Math.round(y)}
      </p>
    </Demo>
  );
}

function Ribbon(): ReactElement {
  const ribbon = useRef<HTMLDivElement>(null);
  const { x, arrivedState } = useScroll(ribbon);
  return (
    <Demo
      title="Scrolling"
      hint="Slide the ribbon sideways."
      code="const { x, arrivedState } = useScroll(ribbon)"
    >
      <p className="demo-figure">{arrivedState.right ? 'The end' : `${Math.round(x)} px`}</p>
      <div className="browser-ribbon" ref={ribbon} tabIndex={0} role="group" aria-label="Ribbon">
        <div
          style={{ background: `linear-gradient(90deg in oklch, ${Object.values(INKS).join()})` }}
        />
      </div>
    </Demo>
  );
}

export function BrowserPage(): ReactElement {
  return (
    <Demos title="Browser" lede="Storage, the address bar, history and the pointer, as state.">
      <Note />
      <Ink />
      <Stripes />
      <Glide />
      <Pointer />
      <Ribbon />
    </Demos>
  );
}
