export const PAGE_SIZE = 2;

/** The page of an author's books, in one version of the shelf. */
export function pageIn(books, author, page) {
  const own = books.filter((book) => book.author === author);
  const pages = Math.max(1, Math.ceil(own.length / PAGE_SIZE));
  return {
    data: own.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    meta: { count: own.length, pages, page },
  };
}

/**
 * A shelf of books behind a `fetch`, which keeps every version of itself. A request moves only when
 * it is stepped: once to reach the server, and once more for its reply to come back.
 */
export function createModelServer(pastTheEnd) {
  const versions = [
    [1, 2, 3, 4, 5, 6, 7].map((id) => ({ id, author: id < 6 ? 1 : 2, title: `${id}` })),
  ];
  const flights = [];
  /** The writes that were made, by the token that each carries, with the version that it led to. */
  const made = new Map();
  let lastId = 7;

  function handle(url, { method, body }) {
    const { pathname, searchParams } = new URL(url);
    const [author, id] = pathname.match(/\d+/g).map(Number);
    const books = versions.at(-1);
    const book = books.find((one) => one.id === id && one.author === author);
    if (id && !book) return [404, {}];
    if (method === 'GET' && id) return [200, book];
    if (method === 'GET') {
      const { data, meta } = pageIn(books, author, Number(searchParams.get('page')));
      if (meta.page > meta.pages && pastTheEnd === 404) return [404, {}];
      const next = meta.page < meta.pages ? `?page=${meta.page + 1}` : null;
      return [200, { count: meta.count, next, results: data }];
    }
    const written = body && { id: id ?? ++lastId, author, ...JSON.parse(body) };
    const others = books.flatMap((one) => (one === book ? (written ?? []) : one));
    versions.push(id ? others : [...others, written]);
    made.set(searchParams.get('token'), versions.length - 1);
    return written ? [id ? 200 : 201, written] : [200, 'OK'];
  }

  return {
    versions,
    made,
    flights,
    fetch: (url, init) =>
      new Promise((resolve, reject) => flights.push({ url, init, resolve, reject })),
    /** Moves one request on. A fault refuses it on its way there, or loses a read's reply. */
    step(choice, fails) {
      const at = choice % flights.length;
      const flight = flights[at];
      if (!flight) return;
      if (!flight.reply)
        return void (flight.reply = fails ? [503, {}] : handle(flight.url, flight.init));
      flights.splice(at, 1);
      const [status, body] = flight.reply;
      if (fails && flight.init.method === 'GET') flight.reject(new TypeError('Lost'));
      else flight.resolve(new Response(body === 'OK' ? body : JSON.stringify(body), { status }));
    },
  };
}
