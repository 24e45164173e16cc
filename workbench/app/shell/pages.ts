import { type ComponentType, lazy } from 'react';

export interface PageProps {
  /** The part of the address after `#/`: the page's id, or one of its aliases. */
  path: string;
}

export interface Page {
  /** The address is `#/` and this. */
  id: string;
  /** Other addresses that it opens. */
  aliases?: string[];
  title: string;
  Component: ComponentType<PageProps>;
}

function page(id: string, title: string, load: () => Promise<ComponentType<PageProps>>): Page {
  return { id, title, Component: lazy(async () => ({ default: await load() })) };
}

/** The library, and one page a feature. */
export const pages: Page[] = [
  page('library', 'Library', async () => (await import('../pages/library/page.js')).LibraryPage),
  {
    ...page('art', 'Editor', async () => (await import('../pages/art/page.js')).ArtPage),
    aliases: ['letters', 'rolls', 'clouds'],
  },
  page('draw', 'Draw', async () => (await import('../pages/draw/page.js')).DrawPage),
  page(
    'handwriting',
    'Write',
    async () => (await import('../pages/handwriting/page.js')).HandwritingPage,
  ),
  page('distort', 'Distort', async () => (await import('../pages/distort/page.js')).DistortPage),
  page('border', 'Border', async () => (await import('../pages/border/page.js')).BorderPage),
  page('wave', 'Wave', async () => (await import('../pages/wave/page.js')).WavePage),
  page(
    'progress',
    'Progress',
    async () => (await import('../pages/progress/page.js')).ProgressPage,
  ),
  page('select', 'Select', async () => (await import('../pages/select/page.js')).SelectPage),
  page(
    'pagination',
    'Pagination',
    async () => (await import('../pages/pagination/page.js')).PaginationPage,
  ),
  page('data', 'Data', async () => (await import('../pages/data/page.js')).DataPage),
  page('live', 'Live', async () => (await import('../pages/live/page.js')).LivePage),
  page('browser', 'Browser', async () => (await import('../pages/browser/page.js')).BrowserPage),
];
