import { type ComponentType, lazy } from 'react';

export interface Page {
  /** The address is `#/` and this. */
  id: string;
  title: string;
  Component: ComponentType;
}

function page(id: string, title: string, load: () => Promise<ComponentType>): Page {
  return { id, title, Component: lazy(async () => ({ default: await load() })) };
}

/** One page a feature. The first is where the Workbench opens. */
export const pages: Page[] = [
  page('letters', 'Letters', async () => (await import('../pages/letters/page.js')).LettersPage),
  page('data', 'Data', async () => (await import('../pages/data/page.js')).DataPage),
];
