import {
  useBroadcastChannel,
  useEventListener,
  useExtractedObservable,
  useMediaQuery,
  useRafFn,
  useWebWorkerFn,
} from 'limner/react';
import { createMediaQuery } from 'limner/browser';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { Demo, Demos } from '../../parts/demos.js';
import './live.css';

const SIDE = 12;
const HEART = [0, 0, 0x30c, 0x79e, 0x7fe, 0x7fe, 0x3fc, 0x1f8, 0x0f0, 0x060, 0, 0];
const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -SIDE,
  ArrowDown: SIDE,
};

function Sampler(): ReactElement {
  const [rows, setRows] = useState(HEART);
  const { post, channel } = useBroadcastChannel<number[]>('limner-sampler');
  useEventListener(channel, 'message', ({ data }) => setRows(data as number[]));

  /** The one stitch that Tab stops at. The arrows reach the others. */
  const [needle, setNeedle] = useState(0);

  function move(event: KeyboardEvent): void {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll('button')[needle + MOVES[event.key]]?.focus();
  }

  function stitch(row: number, column: number): void {
    const next = rows.with(row, rows[row] ^ (1 << column));
    setRows(next);
    post(next);
  }

  return (
    <Demo
      title="One sampler, every tab"
      hint="Add a stitch here, and it shows in your other tabs."
      code="const { data, post } = useBroadcastChannel('sampler')"
    >
      <div className="live-sampler" role="toolbar" aria-label="Stitches" onKeyDown={move}>
        {rows.flatMap((bits, row) =>
          Array.from({ length: SIDE }, (_, column) => (
            <button
              key={row * SIDE + column}
              aria-label={`Row ${row + 1}, column ${column + 1}`}
              aria-pressed={!!(bits & (1 << column))}
              tabIndex={row * SIDE + column === needle ? 0 : -1}
              onFocus={() => setNeedle(row * SIDE + column)}
              onClick={() => stitch(row, column)}
            />
          )),
        )}
      </div>
    </Demo>
  );
}

function countPrimes(limit: number): number {
  const isComposite = new Uint8Array(limit);
  let count = 0;
  for (let number = 2; number < limit; number++) {
    if (isComposite[number]) continue;
    count++;
    for (let multiple = number * number; multiple < limit; multiple += number)
      isComposite[multiple] = 1;
  }
  return count;
}

function Primes(): ReactElement {
  const { workerFn, workerStatus, workerTerminate } = useWebWorkerFn(countPrimes, {
    timeout: 30_000,
  });
  const [answer, setAnswer] = useState('How many?');
  const hand = useRef<HTMLSpanElement>(null);
  const { pause, resume } = useRafFn(
    ({ timestamp }) => hand.current?.style.setProperty('rotate', `${timestamp / 3}deg`),
    { immediate: false },
  );
  const isStill = useMediaQuery('(prefers-reduced-motion: reduce)');
  const isRunning = workerStatus === 'RUNNING';

  function count(): void {
    if (!isStill) resume();
    void workerFn(1e8)
      .then(
        (total) => total.toLocaleString('en'),
        () => 'Stopped',
      )
      .then(setAnswer)
      .finally(pause);
  }

  return (
    <Demo
      title="Work off the main thread"
      hint="The hand keeps turning while a worker counts the primes below 100 million."
      code="const { workerFn } = useWebWorkerFn(countPrimes)"
    >
      <div className="live-dial">
        <span ref={hand} />
      </div>
      <output className="demo-figure">{isRunning ? 'Counting…' : answer}</output>
      <div className="row">
        <button className="button" disabled={isRunning} onClick={count}>
          Count
        </button>
        <button className="button" disabled={!isRunning} onClick={() => workerTerminate()}>
          Stop
        </button>
        <span className="caption">{workerStatus}</span>
      </div>
    </Demo>
  );
}

function Observed(): ReactElement {
  const [width, setWidth] = useState(900);
  const media = useExtractedObservable([width], ([least]) =>
    createMediaQuery(`(min-width: ${least}px)`),
  );
  return (
    <Demo
      title="Any store is an observable"
      hint="Move the slider to subscribe anew, or resize the window."
      code="useExtractedObservable([width], toMediaQuery)"
    >
      <label htmlFor="live-width">Is this window at least {width} px wide?</label>
      <output className="demo-figure">{media?.matches ? 'It is.' : 'It is not.'}</output>
      <input
        id="live-width"
        className="live-range"
        type="range"
        min={300}
        max={2400}
        step={50}
        value={width}
        onChange={({ target }) => setWidth(target.valueAsNumber)}
      />
    </Demo>
  );
}

export function LivePage(): ReactElement {
  return (
    <Demos
      title="Live"
      lede="Channels, workers and observables, under the same names in React and Vue."
    >
      <Sampler />
      <Primes />
      <Observed />
    </Demos>
  );
}
