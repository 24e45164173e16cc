import type { Conventions } from './types.js';

/** Without a `page` of the user's own, `paging/` works a reply's shape out. */
export const djangoConventions: Omit<Conventions, 'page'> = {
  filters: (filters) => filters,

  ordering(ordering) {
    const fields = ordering
      .flatMap((entry) => Object.entries(entry))
      .filter(([, direction]) => direction && direction !== 'none')
      .map(([field, direction]) => (direction === 'desc' ? `-${field}` : field));
    return { ordering: fields.join() || undefined };
  },

  pagination: ({ page, pageSize }) => ({ page, page_size: pageSize }),

  primaryKey: (item) => item.id,
};
