import { createElement } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { resetFetcher, setupFetcher } from '../../src/data/index.js';
import * as react from '../../src/react/index.js';
import * as vue from '../../src/vue/index.js';
import { spyOn } from '../support/browser.js';
import { frameworks } from '../support/frameworks.js';
import { setUp } from './rest-setup.js';

const text = (data, isLoading) => (isLoading ? 'Loading' : String(data));
const components = {
  React() {
    const { data, isLoading } = react.useActions('books').useList();
    return createElement('p', null, text(data, isLoading));
  },
  Vue: {
    setup() {
      const { data, isLoading } = vue.useActions('books').useList();
      return () => text(data.value, isLoading.value);
    },
  },
};

test.each(frameworks)(
  'a list hydrates in $name with no warning, then loads',
  async ({ name, mount }) => {
    const { room } = setUp();
    setupFetcher({ baseUrl: room.url });
    onTestFinished(resetFetcher);
    const complaints = [spyOn(console, 'warn'), spyOn(console, 'error')];
    const app = await mount((h) => h(components[name]), {}, { hydrate: true });
    expect(app.serverHtml).toContain('Loading');
    await room.answer(['Emma']);
    await expect.poll(() => app.container.textContent).toBe('Emma');
    expect([...app.errors, ...complaints.flatMap((spy) => spy.mock.calls)]).toEqual([]);
  },
);
