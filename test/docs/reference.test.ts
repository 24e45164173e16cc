import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as schemas from 'limner/schema';
import * as vue from 'limner/vue';
import { expect, test } from 'vitest';
import { docsWithTables } from '../../scripts/option-tables.js';
import { root } from '../../scripts/run-command.js';
import { entries } from '../package/entries.js';
import { pages } from './pages.js';

const manual = pages.filter(({ path }) => !path.endsWith('migrating.md'));
const mentions = (text, name) => new RegExp(`(?<!\\w)${name}(?!\\w)`).test(text);

test('the option tables are those of the schemas (npm run docs)', async () => {
  for (const { current, wanted } of await docsWithTables()) expect(current).toBe(wanted);
});

test('every schema has a table', () => {
  const lacking = Object.keys(schemas).filter(
    (name) =>
      name.endsWith('Schema') &&
      !manual.some(({ text }) => text.includes(`<!-- options: ${name} `)),
  );
  expect(lacking).toEqual([]);
});

test.each(entries.filter((entry) => entry !== 'schema' && !entry.startsWith('compat/')))(
  'the manual names all that limner/%s exports',
  async (entry) => {
    const names = Object.keys(await import(`limner/${entry}`));
    expect(names.filter((name) => !manual.some(({ text }) => mentions(text, name)))).toEqual([]);
  },
);

test("a component's page names each of its props", () => {
  const lacking = Object.entries(vue).flatMap(([name, { props = {} }]) => {
    const own = manual.filter(({ isFeature, text }) => isFeature && text.includes(`<${name}`));
    // Vue has its own names for `v-model` and for ARIA attributes.
    return (Array.isArray(props) ? props : Object.keys(props))
      .filter((prop) => !/^(modelValue|onUpdate:|aria[A-Z])/.test(prop))
      .filter((prop) => !own.some(({ text }) => mentions(text, prop)))
      .map((prop) => `${name} ${prop}`);
  });
  expect(lacking).toEqual([]);
});

function anchorsIn(file) {
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const links = text.replace(/```[^]*?```/g, '').match(/(?<=\]\(|<img src=")(?!\w+:)[^)"]+/g) ?? [];
  const broken = links.filter((link) => {
    const [target, anchor] = link.split('#');
    const file = join(root, target ? join(dirname(path), target) : path);
    return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
