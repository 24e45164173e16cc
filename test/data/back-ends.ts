const whole = (text, usual) => Number(text ?? usual);

/** The request's own URL with other parameters. The host is wrong, as it often is behind a proxy. */
function linkTo(url, changes) {
  const link = new URL(url.pathname + url.search, 'http://behind-the-proxy.invalid');
  for (const [name, value] of Object.entries(changes)) link.searchParams.set(name, value);
  return link.href;
}

function numbered(rows, url, size, param = 'page') {
  const page = whole(url.searchParams.get(param), 1);
  const pages = Math.max(1, Math.ceil(rows.length / size));
  const to = (target, isThere = true) => (isThere ? linkTo(url, { [param]: target }) : null);
  const links = {
    first: to(1),
    prev: to(page - 1, page > 1),
    next: to(page + 1, page < pages),
    last: to(pages),
  };
  return { page, pages, links, data: rows.slice((page - 1) * size, page * size) };
}

function afterCursor(rows, url, size, param = 'cursor') {
  const cursor = url.searchParams.get(param);
  const rest = rows.filter(({ id }) => id > Number(atob(cursor ?? '')));
  const data = rest.slice(0, size);
  const token = rest.length > size ? btoa(data.at(-1).id) : null;
  const previous = cursor && linkTo(url, { [param]: 'back' });
  return { data, token, previous, next: token && linkTo(url, { [param]: token }) };
}

const linkHeader = (links) =>
  Object.entries(links)
    .flatMap(([rel, url]) => (url ? `<${url}>; rel="${rel}"` : []))
    .join(', ');

/**
 * How each back end answers a list request, in the shape that its documentation gives. `size` is the
 * server's own. `totals` says whether it tells the count, the pages or neither.
 */
export const backEnds = {
  'Django REST framework, by number': {
    totals: 'count',
    list(rows, url, size) {
      const { page, pages, links, data } = numbered(rows, url, size);
      if (page > pages) return { status: 404, body: { detail: 'Invalid page.' } };
      return {
        body: { count: rows.length, next: links.next, previous: links.prev, results: data },
      };
    },
  },
  'Django REST framework, by offset': {
    totals: 'count',
    list(rows, url, limit) {
      const offset = whole(url.searchParams.get('offset'), 0);
      const next =
        offset + limit < rows.length ? linkTo(url, { limit, offset: offset + limit }) : null;
      const previous = offset ? linkTo(url, { limit, offset: offset - limit }) : null;
      return {
        body: { count: rows.length, next, previous, results: rows.slice(offset, offset + limit) },
      };
    },
  },
  'Django REST framework, by cursor': {
    list(rows, url, size) {
      const { data, next, previous } = afterCursor(rows, url, size);
      return { body: { next, previous, results: data } };
    },
  },
  'Express, with a total': {
    totals: 'count',
    list: (rows, url, size) => ({
      body: { data: numbered(rows, url, size).data, total: rows.length },
    }),
  },
  'Express, with X-Total-Count': {
    totals: 'count',
    list: (rows, url, size) => ({
      body: numbered(rows, url, size).data,
      headers: { 'X-Total-Count': rows.length },
    }),
  },
  'Rails, with Pagy': {
    totals: 'count',
    list(rows, url, size) {
      const { page, pages, links, data } = numbered(rows, url, size);
      const headers = {
        link: linkHeader(links),
        'current-page': page,
        'page-limit': size,
        'total-pages': pages,
        'total-count': rows.length,
      };
      return { body: data, headers };
    },
  },
  Laravel: {
    totals: 'count',
    list(rows, url, size) {
      const { page, pages, links, data } = numbered(rows, url, size);
      const urls = {
        first_page_url: links.first,
        last_page_url: links.last,
        next_page_url: links.next,
        prev_page_url: links.prev,
      };
      return {
        body: {
          total: rows.length,
          per_page: size,
          current_page: page,
          last_page: pages,
          ...urls,
          data,
        },
      };
    },
  },
  'Laravel, with resources': {
    totals: 'count',
    list(rows, url, size) {
      const { page, pages, links, data } = numbered(rows, url, size);
      return {
        body: {
          data,
          links,
          meta: { current_page: page, last_page: pages, per_page: size, total: rows.length },
        },
      };
    },
  },
  'Laravel, by cursor': {
    list(rows, url, size) {
      const { data, next, previous, token } = afterCursor(rows, url, size);
      return {
        body: {
          data,
          per_page: size,
          next_cursor: token,
          next_page_url: next,
          prev_page_url: previous,
        },
      };
    },
  },
  'JSON:API': {
    totals: 'pages',
    list(rows, url, size) {
      const { pages, links, data } = numbered(rows, url, size, 'page[number]');
      return { body: { meta: { totalPages: pages }, data, links } };
    },
  },
  GitHub: {
    totals: 'pages',
    list(rows, url, size) {
      const { page, links, data } = numbered(rows, url, size);
      const shown = {
        ...links,
        first: page > 1 && links.first,
        last: page !== Math.ceil(rows.length / size) && rows.length > size && links.last,
      };
      return { body: data, headers: linkHeader(shown) ? { Link: linkHeader(shown) } : {} };
    },
  },
  "GitHub's search": {
    totals: 'count',
    list(rows, url, size) {
      const { links, data } = numbered(rows, url, size);
      return {
        body: { total_count: rows.length, incomplete_results: false, items: data },
        headers: { Link: linkHeader(links) },
      };
    },
  },
  'GitHub, by cursor': {
    list(rows, url, size) {
      const { data, next, previous } = afterCursor(rows, url, size, 'after');
      return { body: data, headers: { Link: linkHeader({ next, prev: previous }) } };
    },
  },
};

/** Back ends whose pages cannot be told from what they send. */
export const unknownBackEnds = {
  'a bare slice': { list: (rows, url, size) => ({ body: numbered(rows, url, size).data }) },
  'a total under a name of its own': {
    list: (rows, url, size) => ({
      body: { results: numbered(rows, url, size).data, howMany: rows.length },
    }),
  },
  'a cursor that is in no link': {
    list(rows, url, size) {
      const { data, token } = afterCursor(rows, url, size);
      return { body: { items: data, nextPageToken: token } };
    },
  },
  'an offset that is in no link': {
    list: (rows, url, limit) => ({
      body: { data: rows.slice(0, limit), total: rows.length, offset: 0, limit },
    }),
  },
};
