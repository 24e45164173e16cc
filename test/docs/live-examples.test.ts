import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import {
  examplesFolder,
  LIVE_REGION,
  liveExamples,
  withLiveExamples,
} from '../../scripts/live-examples.js';
import { pages } from './pages.js';

const names = Object.keys(liveExamples).sort();

test('the live examples in the pages are those of docs/examples/ (npm run docs)', () => {
  for (const { text } of pages) expect(text).toBe(withLiveExamples(text));
});

test('each example is listed, and is shown by the page of its name and no other', () => {
  const files = readdirSync(examplesFolder).filter((name) => name.endsWith('.html'));
  expect(files.map((file) => basename(file, '.html')).sort()).toEqual(names);
  const shown = pages.flatMap(({ path, text }) =>
    [...text.matchAll(LIVE_REGION)].map(([, name]) => `${name} in ${path}`),
  );
  expect(shown.sort()).toEqual(names.map((name) => `${name} in docs/${name}.md`).sort());
});
