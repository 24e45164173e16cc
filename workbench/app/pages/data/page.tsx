import { ClientProvider, createClient } from 'limner/react';
import { type ReactElement, useEffect, useState } from 'react';
import { Segmented } from '../../parts/segmented.js';
import { Studio } from '../../parts/studio.js';
import './data.css';
import { type Conditions, createFakeApi, type Exchange } from './fake-api.js';
import { Shelf } from './shelf.js';
import { dataSnippets } from './snippets.js';

const OPENING: Conditions = { latency: 400, failing: 'None' };
const LOG_LENGTH = 8;

function logged(log: Exchange[], exchange: Exchange): Exchange[] {
  const others = log.filter(({ id }) => id !== exchange.id);
  return [exchange, ...others].sort((a, b) => b.id - a.id).slice(0, LOG_LENGTH);
}

export function DataPage(): ReactElement {
  const [conditions, setConditions] = useState(OPENING);
  const [optimistic, setOptimistic] = useState(true);
  const [notice, setNotice] = useState<string>();
  const [log, setLog] = useState<Exchange[]>([]);
  const [api] = useState(() =>
    createFakeApi(OPENING, (exchange) => setLog((last) => logged(last, exchange))),
  );
  const [client] = useState(() => createClient({ baseUrl: '/api', fetch: api.fetch }));
  useEffect(() => void api.setConditions(conditions), [api, conditions]);

  const controls = (
    <aside className="panel network" aria-label="Options">
      <fieldset>
        <legend>Network</legend>
        <p className="caption">Latency</p>
        <Segmented
          label="Latency"
          choices={[0, 400, 1200, 3000]}
          nameOf={(ms) => `${ms / 1000} s`}
          value={conditions.latency}
          onChange={(latency) => setConditions({ ...conditions, latency })}
        />
        <p className="caption">Requests that fail</p>
        <Segmented<Conditions['failing']>
          label="Requests that fail"
          choices={['None', 'Every other', 'Writes', 'All']}
          value={conditions.failing}
          onChange={(failing) => setConditions({ ...conditions, failing })}
        />
        <p className="caption">Show a write</p>
        <Segmented
          label="Show a write"
          choices={['At once', 'When saved']}
          value={optimistic ? 'At once' : 'When saved'}
          onChange={(when) => setOptimistic(when === 'At once')}
        />
      </fieldset>
      <h2>Requests</h2>
      <ol className="exchanges">
        {log.map(({ id, line, result }) => (
          <li key={id}>
            <b data-failed={Number(result) >= 400 || undefined}>
              {result === 'aborted' ? 'stop' : (result ?? '···')}
            </b>
            {line}
          </li>
        ))}
      </ol>
    </aside>
  );

  return (
    <Studio
      title="Live data"
      lede="A paint store on a pretend server. Slow it down, break it, and watch the page cope."
      notice={notice}
      controls={controls}
      snippets={dataSnippets(optimistic)}
    >
      <ClientProvider client={client}>
        <Shelf optimistic={optimistic} onNotice={setNotice} />
      </ClientProvider>
    </Studio>
  );
}
