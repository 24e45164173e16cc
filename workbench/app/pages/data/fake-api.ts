export interface Pigment {
  id: number;
  name: string;
  source: string;
  color: string;
  jars: number;
}

export interface Conditions {
  latency: number;
  /** Which requests get a 503. */
  failing: 'None' | 'Every other' | 'Writes' | 'All';
}

export interface Exchange {
  id: number;
  line: string;
  /** Unset while it is in flight. */
  result?: number | 'aborted';
}

const STOCK = `Ultramarine Mineral #26429c,Vermilion Mineral #e03c28,Yellow_ochre Earth #cf9a2c,Malachite Mineral #2f9a6a,
Madder_lake Plant #a92c47,Indigo Plant #27365e,Burnt_sienna Earth #94451f,Gamboge Plant #eba21a,Green_earth Earth #75886a,
Azurite Mineral #3a74b0,Raw_umber Earth #6b5335,Woad Plant #4c6f94,Orpiment Mineral #efc32f,Red_ochre Earth #a5402d,
Sap_green Plant #587a2e,Vine_black Plant #2a2826,Raw_sienna Earth #c17f3e,Realgar Mineral #e8672a,Weld Plant #dfcf4a,
Chalk Earth #ece6d6,Burnt_umber Earth #57331f,Vivianite Mineral #54708a,Brazilwood Plant #b8435a`;

const stock = (): Pigment[] =>
  STOCK.split(/,\s*/).map((row, index) => {
    const [name, source, color] = row.split(' ');
    return {
      id: index + 1,
      name: name.replace('_', ' '),
      source,
      color,
      jars: ((index * 7 + 8) % 11) + 1,
    };
  });

function list(pigments: Pigment[], query: URLSearchParams): Response {
  const search = (query.get('search') ?? '').toLowerCase();
  const source = query.get('source');
  const found = pigments.filter(
    (pigment) =>
      pigment.name.toLowerCase().includes(search) && (!source || pigment.source === source),
  );
  const ordering = query.get('ordering');
  if (ordering) {
    const field = ordering.replace('-', '') as keyof Pigment;
    const sign = ordering.startsWith('-') ? -1 : 1;
    found.sort(
      (a, b) => sign * String(a[field]).localeCompare(String(b[field]), 'en', { numeric: true }),
    );
  }
  const size = Number(query.get('page_size'));
  const start = (Number(query.get('page')) - 1) * size;
  if (start > 0 && start >= found.length)
    return Response.json({ detail: 'Invalid page.' }, { status: 404 });
  const next = start + size < found.length ? 'more' : null;
  return Response.json({ count: found.length, next, results: found.slice(start, start + size) });
}

export interface FakeApi {
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  setConditions(conditions: Conditions): void;
}

/** A paint store's API in the page, which answers as Django REST Framework would. */
export function createFakeApi(
  conditions: Conditions,
  onExchange: (exchange: Exchange) => void,
): FakeApi {
  let pigments = stock();
  let requests = 0;
  let lastId = pigments.length;

  function answer({ pathname, searchParams }: URL, { method, body }: RequestInit): Response {
    if (method === 'GET') return list(pigments, searchParams);
    const id = method === 'POST' ? ++lastId : Number(pathname.split('/').at(-1));
    const old = pigments.find((pigment) => pigment.id === id);
    const saved = { ...old, ...(JSON.parse((body as string) ?? '{}') as Pigment), id };
    if (method === 'POST') pigments = [saved, ...pigments];
    else if (!old) return Response.json({ detail: 'Not found.' }, { status: 404 });
    else
      pigments = pigments.flatMap((pigment) =>
        pigment !== old ? pigment : method === 'DELETE' ? [] : saved,
      );
    return method === 'DELETE'
      ? new Response(null, { status: 204 })
      : Response.json(saved, { status: old ? 200 : 201 });
  }

  return {
    setConditions: (next) => (conditions = next),
    async fetch(url, init) {
      const exchange = { id: ++requests, line: `${init.method} ${url.replace('/api', '')}` };
      const { latency, failing } = conditions;
      onExchange(exchange);
      await new Promise((resolve) => {
        setTimeout(resolve, latency);
        init.signal?.addEventListener('abort', resolve);
      });
      if (init.signal?.aborted) onExchange({ ...exchange, result: 'aborted' });
      init.signal?.throwIfAborted();
      const fails = {
        None: false,
        'Every other': exchange.id % 2 === 0,
        Writes: init.method !== 'GET',
        All: true,
      }[failing];
      const response = fails
        ? new Response('', { status: 503, statusText: 'Service Unavailable' })
        : answer(new URL(url, location.href), init);
      onExchange({ ...exchange, result: response.status });
      return response;
    },
  };
}
