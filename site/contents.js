/** The sidebar: each group's pages, by their names in docs/. A page's title is its first heading. */
export const contents = {
  Start: ['getting-started', 'gallery', 'elements', 'components', 'workbench'],
  Pictures: ['art', 'effects', 'motion', 'sketch', 'letters', 'recipes'],
  'Drawing and texture': [
    'draw',
    'handwriting',
    'svg',
    'distort',
    'clouds',
    'rolls',
    'border',
    'wave',
  ],
  Controls: ['progress', 'select', 'pagination'],
  Data: ['fetch', 'rest', 'live', 'browser'],
  Reference: ['browsers', 'testing', 'migrating', 'performance', 'architecture', 'internals'],
};
