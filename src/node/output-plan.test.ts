import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/node.js';
import { picturesIn } from './output-plan.js';

test("a folder's SVGs count as pictures only when they are asked for", async () => {
  const folder = scratchFolder();
  for (const name of ['a.SVG', 'b.jpg', 'c.svgz', '.d.svg', 'e.txt'])
    writeFileSync(join(folder, name), '');
  const names = async (options) =>
    (await picturesIn(folder, options)).map((path) => basename(path));
  expect(await names()).toEqual(['b.jpg']);
  expect(await names({ all: true })).toEqual(['a.SVG', 'b.jpg', 'c.svgz']);
});
