import { RequestError } from '../http/index.js';
import type { Conventions } from './types.js';

export const djangoConventions: Conventions = {
  filters: (filters) => filters,

  ordering(ordering) {
    const fields = ordering
      .flatMap((entry) => Object.entries(entry))
      .filter(([, direction]) => direction && direction !== 'none')
      .map(([field, direction]) => (direction === 'desc' ? `-${field}` : field));
    return { ordering: fields.join() || undefined };
  },

  pagination: ({ page, pageSize }) => ({ page, page_size: pageSize }),

  page(body, { dataKey, response, ...asked }) {
    const whole = body ?? [];
    if (Array.isArray(whole))
      return { data: whole, meta: { count: whole.length, pages: 1, page: 1 } };
    const reply = whole as Record<string, unknown>;
    const data = reply[dataKey];
    if (!Array.isArray(data)) {
      throw new RequestError('BAD_RESPONSE', `The reply has no list in "${dataKey}"`, {
        response,
        body,
      });
    }
    const stated = (name: string): number | undefined =>
      typeof reply[name] === 'number' ? reply[name] : undefined;
    const page = stated('page') ?? asked.page;
    const count = stated('count') ?? (page - 1) * asked.pageSize + data.length;
    // A server may ignore or cap `page_size`. Any page but the last shows the size that it uses.
    const size = (reply.next && data.length) || asked.pageSize;
    const atLeast = reply.next ? page + 1 : 1;
    const pages =
      reply.next === null ? page : Math.max(atLeast, Math.ceil(count / (size as number)));
    return { data, meta: { count, pages: stated('pages') ?? pages, page } };
  },

  primaryKey: (item) => item.id,
};
