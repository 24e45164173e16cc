import {
  ClientProvider,
  createClient,
  useActions,
  useBroadcastChannel,
  useMouse,
} from 'limner/react';
import {
  type CSSProperties,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { createFakeApi, type Pigment } from '../data/fake-api.js';
import type { SceneProps } from './tile.js';
import { inTurn, useBeat } from './use-beat.js';

function Pigments({ page }: { page: number }): ReactElement {
  const list = useActions<Pigment>('pigments').usePaginatedList({ pagination: { pageSize: 4 } });
  const turnTo = useEffectEvent(list.handlePageChange);
  useEffect(() => void turnTo(page), [page]);
  return (
    <div className="scene-data">
      <code>GET /pigments?page={page}</code>
      {list.data?.map(({ id, name, color, jars }, row) => (
        <p key={row} style={{ '--pigment': color, '--jars': jars } as CSSProperties}>
          <span key={id}>{name}</span>
        </p>
      ))}
    </div>
  );
}

export function DataScene({ isAlive }: SceneProps): ReactElement {
  const [client] = useState(() => {
    const { fetch } = createFakeApi({ latency: 200, failing: 'None' }, () => undefined);
    return createClient({ baseUrl: '/api', fetch });
  });
  const page = inTurn([1, 2, 3, 4, 5], useBeat(isAlive, 3400));
  return (
    <ClientProvider client={client}>
      <Pigments page={page} />
    </ClientProvider>
  );
}

/** Seven rows of seven stitches, a bit for each. */
const PATTERNS = [
  [0x36, 0x7f, 0x7f, 0x7f, 0x3e, 0x1c, 0x08],
  [0x49, 0x2a, 0x1c, 0x77, 0x1c, 0x2a, 0x49],
  [0x08, 0x1c, 0x3e, 0x1c, 0x3e, 0x7f, 0x08],
];

function Tab({ rows }: { rows: number[] }): ReactElement {
  return (
    <div>
      {rows.flatMap((bits, row) =>
        rows.map((_, column) => (
          <i key={`${row} ${column}`} data-on={(bits >> column) & 1 || undefined} />
        )),
      )}
    </div>
  );
}

/** The second window knows only what comes over the channel. */
export function LiveScene({ isAlive }: SceneProps): ReactElement {
  const [name] = useState(() => `limner-home-${crypto.randomUUID()}`);
  const { post } = useBroadcastChannel<number[]>(name);
  const { data } = useBroadcastChannel<number[]>(name);
  const rows = inTurn(PATTERNS, useBeat(isAlive, 3400));
  useEffect(() => void post(rows), [post, rows]);
  return (
    <div className="scene-live">
      <Tab rows={rows} />
      <Tab rows={data ?? PATTERNS[0]} />
    </div>
  );
}

/** In px from the eyes: further than this, the pupils are at the rim. */
const REACH = 160;

export function BrowserScene({ isAlive }: SceneProps): ReactElement {
  const eyes = useRef<HTMLDivElement>(null);
  const { x, y, sourceType } = useMouse({ type: 'client', target: isAlive ? window : null });
  const glance = useBeat(isAlive && !sourceType, 1800);
  useEffect(() => {
    if (!eyes.current) return;
    const { left, top, width, height } = eyes.current.getBoundingClientRect();
    const [across, down] = sourceType
      ? [x - left - width / 2, y - top - height / 2]
      : [-REACH * Math.cos(glance * 2.4), -REACH * Math.sin(glance * 2.4 + 0.5)];
    const distance = Math.max(REACH, Math.hypot(across, down));
    eyes.current.style.setProperty(
      '--gaze',
      `${(across / distance) * 50}% ${(down / distance) * 70}%`,
    );
  }, [x, y, sourceType, glance]);
  return (
    <div className="scene-browser">
      <div ref={eyes}>
        <i />
        <i />
      </div>
      <code>{sourceType ? `x ${Math.round(x)}, y ${Math.round(y)}` : 'useMouse()'}</code>
    </div>
  );
}
